<TRANSFER xmlns="http://www.interlis.ch/INTERLIS2.3">
  <HEADERSECTION VERSION="2.3" SENDER="z3950d"><MODELS/></HEADERSECTION>
  <DATASECTION>
    <GM03_2_1Core.Core BID="xef0812978dd5">
      <GM03_2_1Core.Core.MD_Distribution TID="xef0812978dd5x0"/>
      <GM03_2_1Core.Core.MD_Format TID="xef0812978dd5x1">
        <name>Format name</name>
        <version>unknown</version>
      </GM03_2_1Core.Core.MD_Format>
      <GM03_2_1Core.Core.MD_DistributiondistributionFormat>
        <MD_Distribution REF="xef0812978dd5x0"/>
        <distributionFormat REF="xef0812978dd5x1"/>
      </GM03_2_1Core.Core.MD_DistributiondistributionFormat>
      <GM03_2_1Core.Core.MD_DigitalTransferOptions TID="xef0812978dd5x3"><MD_Distribution REF="xef0812978dd5x0"/></GM03_2_1Core.Core.MD_DigitalTransferOptions>
      <GM03_2_1Core.Core.CI_OnlineResource TID="xef0812978dd5x4">
        <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/citation</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
        <MD_DigitalTransferOptions REF="xef0812978dd5x3"/>
      </GM03_2_1Core.Core.CI_OnlineResource>
      <GM03_2_1Core.Core.CI_OnlineResource TID="xef0812978dd5x5">
        <protocol>WWW:DOWNLOAD:Format name</protocol>
        <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>ftp://example.org/download</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
        <MD_DigitalTransferOptions REF="xef0812978dd5x3"/>
      </GM03_2_1Core.Core.CI_OnlineResource>
      <GM03_2_1Core.Core.MD_Metadata TID="xef0812978dd5x6">
        <fileIdentifier>fgdc-file</fileIdentifier>
        <dateStamp>2011-12-13</dateStamp>
        <metadataStandardName>GM03 2+</metadataStandardName>
        <hierarchyLevel><GM03_2_1Core.Core.MD_ScopeCode_><value>dataset</value></GM03_2_1Core.Core.MD_ScopeCode_></hierarchyLevel>
        <distributionInfo REF="xef0812978dd5x0"/>
      </GM03_2_1Core.Core.MD_Metadata>
      <GM03_2_1Core.Core.CI_Citation TID="xef0812978dd5x7"><title><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>A title text</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></title></GM03_2_1Core.Core.CI_Citation>
      <GM03_2_1Core.Core.CI_Date TID="xef0812978dd5x8">
        <date>2003-04-05</date>
        <dateType>publication</dateType>
        <CI_Citation REF="xef0812978dd5x7"/>
      </GM03_2_1Core.Core.CI_Date>
      <GM03_2_1Core.Core.MD_DataIdentification TID="xef0812978dd5x9">
        <status><GM03_2_1Core.Core.MD_ProgressCode_><value>planned</value></GM03_2_1Core.Core.MD_ProgressCode_></status>
        <abstract><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Abstract text</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></abstract>
        <purpose><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Purpose text</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></purpose>
        <MD_Metadata REF="xef0812978dd5x6"/>
        <citation REF="xef0812978dd5x7"/>
        <language><CodeISO.LanguageCodeISO_><value>en</value></CodeISO.LanguageCodeISO_></language>
      </GM03_2_1Core.Core.MD_DataIdentification>
      <GM03_2_1Core.Core.MD_RepresentativeFraction TID="xef0812978dd5x10"><denominator>24000</denominator></GM03_2_1Core.Core.MD_RepresentativeFraction>
      <GM03_2_1Core.Core.MD_Resolution TID="xef0812978dd5x11">
        <MD_DataIdentification REF="xef0812978dd5x9"/>
        <equivalentScale REF="xef0812978dd5x10"/>
      </GM03_2_1Core.Core.MD_Resolution>
      <GM03_2_1Core.Core.MD_Keywords TID="xef0812978dd5x12">
        <type>theme</type>
        <keyword>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>First keyword</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Second keyword</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
        </keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="xef0812978dd5x12"/>
        <MD_Identification REF="xef0812978dd5x9"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.MD_Keywords TID="xef0812978dd5x14">
        <type>place</type>
        <keyword><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Place keyword</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="xef0812978dd5x14"/>
        <MD_Identification REF="xef0812978dd5x9"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.MD_Keywords TID="xef0812978dd5x16">
        <type>temporal</type>
        <keyword><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Temporal keyword</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="xef0812978dd5x16"/>
        <MD_Identification REF="xef0812978dd5x9"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.EX_Extent TID="xef0812978dd5x18"><MD_DataIdentification REF="xef0812978dd5x9"/></GM03_2_1Core.Core.EX_Extent>
      <GM03_2_1Core.Core.EX_GeographicBoundingBox TID="xef0812978dd5x19">
        <northBoundLatitude>-12.125</northBoundLatitude>
        <southBoundLatitude>-13.76</southBoundLatitude>
        <eastBoundLongitude>-70.25</eastBoundLongitude>
        <westBoundLongitude>-71.5</westBoundLongitude>
      </GM03_2_1Core.Core.EX_GeographicBoundingBox>
      <GM03_2_1Core.Core.EX_ExtentgeographicElement>
        <EX_Extent REF="xef0812978dd5x18"/>
        <geographicElement REF="xef0812978dd5x19"/>
      </GM03_2_1Core.Core.EX_ExtentgeographicElement>
      <GM03_2_1Core.Core.EX_TemporalExtent TID="xef0812978dd5x21">
        <extent>
          <GM03_2_1Core.Core.TM_Primitive>
            <begin>1979-06-07T00:00:00</begin>
            <end>1981-08-09T23:59:59</end>
          </GM03_2_1Core.Core.TM_Primitive>
        </extent>
      </GM03_2_1Core.Core.EX_TemporalExtent>
      <GM03_2_1Core.Core.EX_ExtenttemporalElement>
        <EX_Extent REF="xef0812978dd5x18"/>
        <temporalElement REF="xef0812978dd5x21"/>
      </GM03_2_1Core.Core.EX_ExtenttemporalElement>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="xef0812978dd5x23"><organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>First originator</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="xef0812978dd5x23"/>
        <MD_Identification REF="xef0812978dd5x9"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>originator</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="xef0812978dd5x25"><organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Second originator</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="xef0812978dd5x25"/>
        <MD_Identification REF="xef0812978dd5x9"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>originator</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="xef0812978dd5x27"><organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Publisher name</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="xef0812978dd5x27"/>
        <MD_Identification REF="xef0812978dd5x9"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>publisher</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.CI_Address TID="xef0812978dd5x29">
        <addressLine>First address line, Second address line</addressLine>
        <postalCode>Contact postcode</postalCode>
        <city>Contact city</city>
        <administrativeArea>Contact state</administrativeArea>
      </GM03_2_1Core.Core.CI_Address>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="xef0812978dd5x30">
        <individualLastName>Contact person</individualLastName>
        <electronicalMailAddress><GM03_2_1Core.Core.URL_><value>contact%40example.org</value></GM03_2_1Core.Core.URL_></electronicalMailAddress>
        <organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Contact organisation</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName>
        <address REF="xef0812978dd5x29"/>
      </GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.CI_Telephone TID="xef0812978dd5x31">
        <number>First telephone</number>
        <numberType>mainNumber</numberType>
        <CI_ResponsibleParty REF="xef0812978dd5x30"/>
      </GM03_2_1Core.Core.CI_Telephone>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="xef0812978dd5x30"/>
        <MD_Identification REF="xef0812978dd5x9"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>pointOfContact</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="xef0812978dd5x33"><individualLastName>Distributor person</individualLastName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="xef0812978dd5x33"/>
        <MD_Identification REF="xef0812978dd5x9"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>distributor</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="xef0812978dd5x35"><organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Metadata organisation</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_Metadatacontact>
        <contact REF="xef0812978dd5x35"/>
        <MD_Metadata REF="xef0812978dd5x6"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>pointOfContact</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_Metadatacontact>
      <GM03_2_1Core.Core.DQ_DataQuality TID="xef0812978dd5x37"><MD_Metadata REF="xef0812978dd5x6"/></GM03_2_1Core.Core.DQ_DataQuality>
      <GM03_2_1Core.Core.DQ_Scope TID="xef0812978dd5x38">
        <level>dataset</level>
        <DQ_DataQuality REF="xef0812978dd5x37"/>
      </GM03_2_1Core.Core.DQ_Scope>
      <GM03_2_1Core.Core.LI_Lineage TID="xef0812978dd5x39">
        <statement><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Process description</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></statement>
        <DQ_DataQuality REF="xef0812978dd5x37"/>
      </GM03_2_1Core.Core.LI_Lineage>
    </GM03_2_1Core.Core>
  </DATASECTION>
</TRANSFER>
