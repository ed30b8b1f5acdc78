<TRANSFER xmlns="http://www.interlis.ch/INTERLIS2.3">
  <HEADERSECTION VERSION="2.3" SENDER="z3950d"><MODELS/></HEADERSECTION>
  <DATASECTION>
    <GM03_2_1Core.Core BID="xd1be9a197d88">
      <GM03_2_1Core.Core.MD_Distribution TID="xd1be9a197d88x0"/>
      <GM03_2_1Core.Core.MD_Format TID="xd1be9a197d88x1">
        <name>Resource format</name>
        <version>unknown</version>
      </GM03_2_1Core.Core.MD_Format>
      <GM03_2_1Core.Core.MD_DistributiondistributionFormat>
        <MD_Distribution REF="xd1be9a197d88x0"/>
        <distributionFormat REF="xd1be9a197d88x1"/>
      </GM03_2_1Core.Core.MD_DistributiondistributionFormat>
      <GM03_2_1Core.Core.MD_Format TID="xd1be9a197d88x3">
        <name>Distribution format</name>
        <version>unknown</version>
      </GM03_2_1Core.Core.MD_Format>
      <GM03_2_1Core.Core.MD_DistributiondistributionFormat>
        <MD_Distribution REF="xd1be9a197d88x0"/>
        <distributionFormat REF="xd1be9a197d88x3"/>
      </GM03_2_1Core.Core.MD_DistributiondistributionFormat>
      <GM03_2_1Core.Core.MD_Format TID="xd1be9a197d88x5">
        <name>Distributor format</name>
        <version>unknown</version>
      </GM03_2_1Core.Core.MD_Format>
      <GM03_2_1Core.Core.MD_DistributiondistributionFormat>
        <MD_Distribution REF="xd1be9a197d88x0"/>
        <distributionFormat REF="xd1be9a197d88x5"/>
      </GM03_2_1Core.Core.MD_DistributiondistributionFormat>
      <GM03_2_1Core.Core.MD_DigitalTransferOptions TID="xd1be9a197d88x7"><MD_Distribution REF="xd1be9a197d88x0"/></GM03_2_1Core.Core.MD_DigitalTransferOptions>
      <GM03_2_1Core.Core.CI_OnlineResource TID="xd1be9a197d88x8">
        <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/dataset</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
        <MD_DigitalTransferOptions REF="xd1be9a197d88x7"/>
      </GM03_2_1Core.Core.CI_OnlineResource>
      <GM03_2_1Core.Core.CI_OnlineResource TID="xd1be9a197d88x9">
        <name><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Download link</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></name>
        <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/download</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
        <MD_DigitalTransferOptions REF="xd1be9a197d88x7"/>
      </GM03_2_1Core.Core.CI_OnlineResource>
      <GM03_2_1Core.Core.CI_OnlineResource TID="xd1be9a197d88x10">
        <name><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Distributor link</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></name>
        <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/distributor</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
        <MD_DigitalTransferOptions REF="xd1be9a197d88x7"/>
      </GM03_2_1Core.Core.CI_OnlineResource>
      <GM03_2_1Core.Core.MD_Metadata TID="xd1be9a197d88x11">
        <fileIdentifier>iso-identifier</fileIdentifier>
        <dateStamp>2021-10-11</dateStamp>
        <metadataStandardName>GM03 2+</metadataStandardName>
        <hierarchyLevel><GM03_2_1Core.Core.MD_ScopeCode_><value>series</value></GM03_2_1Core.Core.MD_ScopeCode_></hierarchyLevel>
        <distributionInfo REF="xd1be9a197d88x0"/>
      </GM03_2_1Core.Core.MD_Metadata>
      <GM03_2_1Core.Core.CI_Citation TID="xd1be9a197d88x12"><title><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Title text</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></title></GM03_2_1Core.Core.CI_Citation>
      <GM03_2_1Core.Core.CI_Date TID="xd1be9a197d88x13">
        <date>2013-04-01</date>
        <dateType>publication</dateType>
        <CI_Citation REF="xd1be9a197d88x12"/>
      </GM03_2_1Core.Core.CI_Date>
      <GM03_2_1Core.Core.CI_Date TID="xd1be9a197d88x14">
        <date>2011-01-01</date>
        <dateType>creation</dateType>
        <CI_Citation REF="xd1be9a197d88x12"/>
      </GM03_2_1Core.Core.CI_Date>
      <GM03_2_1Core.Core.CI_Date TID="xd1be9a197d88x15">
        <date>2015-06-07</date>
        <dateType>revision</dateType>
        <CI_Citation REF="xd1be9a197d88x12"/>
      </GM03_2_1Core.Core.CI_Date>
      <GM03_2_1Core.Core.MD_DataIdentification TID="xd1be9a197d88x16">
        <status><GM03_2_1Core.Core.MD_ProgressCode_><value>underDevelopment</value></GM03_2_1Core.Core.MD_ProgressCode_></status>
        <abstract><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Abstract text</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></abstract>
        <purpose><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Purpose text</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></purpose>
        <MD_Metadata REF="xd1be9a197d88x11"/>
        <citation REF="xd1be9a197d88x12"/>
        <language><CodeISO.LanguageCodeISO_><value>fr</value></CodeISO.LanguageCodeISO_></language>
        <topicCategory><GM03_2_1Core.Core.MD_TopicCategoryCode_><value>inlandWaters</value></GM03_2_1Core.Core.MD_TopicCategoryCode_></topicCategory>
      </GM03_2_1Core.Core.MD_DataIdentification>
      <GM03_2_1Core.Core.MD_RepresentativeFraction TID="xd1be9a197d88x17"><denominator>50000</denominator></GM03_2_1Core.Core.MD_RepresentativeFraction>
      <GM03_2_1Core.Core.MD_Resolution TID="xd1be9a197d88x18">
        <MD_DataIdentification REF="xd1be9a197d88x16"/>
        <equivalentScale REF="xd1be9a197d88x17"/>
      </GM03_2_1Core.Core.MD_Resolution>
      <GM03_2_1Core.Core.MD_Keywords TID="xd1be9a197d88x19">
        <type>theme</type>
        <keyword>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>First keyword</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Second keyword</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>inlandWaters</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>environment</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
        </keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="xd1be9a197d88x19"/>
        <MD_Identification REF="xd1be9a197d88x16"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.MD_Keywords TID="xd1be9a197d88x21">
        <type>place</type>
        <keyword>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Place keyword</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Place code</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
        </keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="xd1be9a197d88x21"/>
        <MD_Identification REF="xd1be9a197d88x16"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.MD_Keywords TID="xd1be9a197d88x23">
        <type>temporal</type>
        <keyword><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Temporal keyword</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="xd1be9a197d88x23"/>
        <MD_Identification REF="xd1be9a197d88x16"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.EX_Extent TID="xd1be9a197d88x25">
        <description><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Extent description</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></description>
        <MD_DataIdentification REF="xd1be9a197d88x16"/>
      </GM03_2_1Core.Core.EX_Extent>
      <GM03_2_1Core.Core.EX_GeographicBoundingBox TID="xd1be9a197d88x26">
        <northBoundLatitude>47.875</northBoundLatitude>
        <southBoundLatitude>45.75</southBoundLatitude>
        <eastBoundLongitude>10.25</eastBoundLongitude>
        <westBoundLongitude>5.5</westBoundLongitude>
      </GM03_2_1Core.Core.EX_GeographicBoundingBox>
      <GM03_2_1Core.Core.EX_ExtentgeographicElement>
        <EX_Extent REF="xd1be9a197d88x25"/>
        <geographicElement REF="xd1be9a197d88x26"/>
      </GM03_2_1Core.Core.EX_ExtentgeographicElement>
      <GM03_2_1Core.Core.EX_TemporalExtent TID="xd1be9a197d88x28">
        <extent>
          <GM03_2_1Core.Core.TM_Primitive>
            <begin>1998-02-01T00:00:00</begin>
            <end>2000-02-29T23:59:59</end>
          </GM03_2_1Core.Core.TM_Primitive>
        </extent>
      </GM03_2_1Core.Core.EX_TemporalExtent>
      <GM03_2_1Core.Core.EX_ExtenttemporalElement>
        <EX_Extent REF="xd1be9a197d88x25"/>
        <temporalElement REF="xd1be9a197d88x28"/>
      </GM03_2_1Core.Core.EX_ExtenttemporalElement>
      <GM03_2_1Core.Core.EX_TemporalExtent TID="xd1be9a197d88x30">
        <extent>
          <GM03_2_1Core.Core.TM_Primitive>
            <begin>1965-07-08T00:00:00</begin>
            <end>1965-07-08T23:59:59</end>
          </GM03_2_1Core.Core.TM_Primitive>
        </extent>
      </GM03_2_1Core.Core.EX_TemporalExtent>
      <GM03_2_1Core.Core.EX_ExtenttemporalElement>
        <EX_Extent REF="xd1be9a197d88x25"/>
        <temporalElement REF="xd1be9a197d88x30"/>
      </GM03_2_1Core.Core.EX_ExtenttemporalElement>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="xd1be9a197d88x32"><organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Metadata organisation</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_Metadatacontact>
        <contact REF="xd1be9a197d88x32"/>
        <MD_Metadata REF="xd1be9a197d88x11"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>pointOfContact</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_Metadatacontact>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="xd1be9a197d88x34"><organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Originator organisation</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="xd1be9a197d88x34"/>
        <MD_Identification REF="xd1be9a197d88x16"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>originator</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="xd1be9a197d88x36"><individualLastName>Publisher person</individualLastName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="xd1be9a197d88x36"/>
        <MD_Identification REF="xd1be9a197d88x16"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>publisher</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.CI_Address TID="xd1be9a197d88x38">
        <addressLine>First address line, Second address line</addressLine>
        <postalCode>Contact postcode</postalCode>
        <city>Contact city</city>
        <administrativeArea>Contact state</administrativeArea>
      </GM03_2_1Core.Core.CI_Address>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="xd1be9a197d88x39">
        <individualLastName>Contact person</individualLastName>
        <electronicalMailAddress><GM03_2_1Core.Core.URL_><value>contact%40example.org</value></GM03_2_1Core.Core.URL_></electronicalMailAddress>
        <organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Contact organisation</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName>
        <positionName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Contact position</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></positionName>
        <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/contact</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
        <address REF="xd1be9a197d88x38"/>
      </GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.CI_Telephone TID="xd1be9a197d88x40">
        <number>Contact telephone</number>
        <numberType>mainNumber</numberType>
        <CI_ResponsibleParty REF="xd1be9a197d88x39"/>
      </GM03_2_1Core.Core.CI_Telephone>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="xd1be9a197d88x39"/>
        <MD_Identification REF="xd1be9a197d88x16"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>pointOfContact</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="xd1be9a197d88x42"><organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Distributor organisation</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="xd1be9a197d88x42"/>
        <MD_Identification REF="xd1be9a197d88x16"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>distributor</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.DQ_DataQuality TID="xd1be9a197d88x44"><MD_Metadata REF="xd1be9a197d88x11"/></GM03_2_1Core.Core.DQ_DataQuality>
      <GM03_2_1Core.Core.DQ_Scope TID="xd1be9a197d88x45">
        <level>series</level>
        <DQ_DataQuality REF="xd1be9a197d88x44"/>
      </GM03_2_1Core.Core.DQ_Scope>
      <GM03_2_1Core.Core.LI_Lineage TID="xd1be9a197d88x46">
        <statement><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Lineage statement

Process description</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></statement>
        <DQ_DataQuality REF="xd1be9a197d88x44"/>
      </GM03_2_1Core.Core.LI_Lineage>
    </GM03_2_1Core.Core>
  </DATASECTION>
</TRANSFER>
