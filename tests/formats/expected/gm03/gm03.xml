<TRANSFER xmlns="http://www.interlis.ch/INTERLIS2.3">
  <HEADERSECTION VERSION="2.3" SENDER="z3950d"><MODELS/></HEADERSECTION>
  <DATASECTION>
    <GM03_2_1Core.Core BID="x7fec6c7ada40">
      <GM03_2_1Core.Core.MD_Distribution TID="x7fec6c7ada40x0"/>
      <GM03_2_1Core.Core.MD_Format TID="x7fec6c7ada40x1">
        <name>Format name</name>
        <version>unknown</version>
      </GM03_2_1Core.Core.MD_Format>
      <GM03_2_1Core.Core.MD_DistributiondistributionFormat>
        <MD_Distribution REF="x7fec6c7ada40x0"/>
        <distributionFormat REF="x7fec6c7ada40x1"/>
      </GM03_2_1Core.Core.MD_DistributiondistributionFormat>
      <GM03_2_1Core.Core.MD_DigitalTransferOptions TID="x7fec6c7ada40x3"><MD_Distribution REF="x7fec6c7ada40x0"/></GM03_2_1Core.Core.MD_DigitalTransferOptions>
      <GM03_2_1Core.Core.CI_OnlineResource TID="x7fec6c7ada40x4">
        <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/dataset</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
        <MD_DigitalTransferOptions REF="x7fec6c7ada40x3"/>
      </GM03_2_1Core.Core.CI_OnlineResource>
      <GM03_2_1Core.Core.CI_OnlineResource TID="x7fec6c7ada40x5">
        <name><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Download link</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></name>
        <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/download</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
        <MD_DigitalTransferOptions REF="x7fec6c7ada40x3"/>
      </GM03_2_1Core.Core.CI_OnlineResource>
      <GM03_2_1Core.Core.MD_Metadata TID="x7fec6c7ada40x6">
        <fileIdentifier>gm03-identifier</fileIdentifier>
        <dateStamp>2019-05-06</dateStamp>
        <metadataStandardName>GM03 2+</metadataStandardName>
        <hierarchyLevel><GM03_2_1Core.Core.MD_ScopeCode_><value>series</value></GM03_2_1Core.Core.MD_ScopeCode_></hierarchyLevel>
        <distributionInfo REF="x7fec6c7ada40x0"/>
      </GM03_2_1Core.Core.MD_Metadata>
      <GM03_2_1Core.Core.CI_Citation TID="x7fec6c7ada40x7">
        <title>
          <GM03_2_1Core.Core.PT_FreeText>
            <textGroup>
              <GM03_2_1Core.Core.PT_Group>
                <language>de</language>
                <plainText>German title</plainText>
              </GM03_2_1Core.Core.PT_Group>
              <GM03_2_1Core.Core.PT_Group>
                <language>fr</language>
                <plainText>French title</plainText>
              </GM03_2_1Core.Core.PT_Group>
            </textGroup>
          </GM03_2_1Core.Core.PT_FreeText>
        </title>
      </GM03_2_1Core.Core.CI_Citation>
      <GM03_2_1Core.Core.CI_Date TID="x7fec6c7ada40x8">
        <date>2014-03-02</date>
        <dateType>creation</dateType>
        <CI_Citation REF="x7fec6c7ada40x7"/>
      </GM03_2_1Core.Core.CI_Date>
      <GM03_2_1Core.Core.MD_DataIdentification TID="x7fec6c7ada40x9">
        <status><GM03_2_1Core.Core.MD_ProgressCode_><value>required</value></GM03_2_1Core.Core.MD_ProgressCode_></status>
        <abstract>
          <GM03_2_1Core.Core.PT_FreeText>
            <textGroup>
              <GM03_2_1Core.Core.PT_Group>
                <language>de</language>
                <plainText>German abstract</plainText>
              </GM03_2_1Core.Core.PT_Group>
              <GM03_2_1Core.Core.PT_Group>
                <language>fr</language>
                <plainText>French abstract</plainText>
              </GM03_2_1Core.Core.PT_Group>
            </textGroup>
          </GM03_2_1Core.Core.PT_FreeText>
        </abstract>
        <purpose><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Purpose text</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></purpose>
        <MD_Metadata REF="x7fec6c7ada40x6"/>
        <citation REF="x7fec6c7ada40x7"/>
        <language><CodeISO.LanguageCodeISO_><value>de</value></CodeISO.LanguageCodeISO_></language>
        <topicCategory><GM03_2_1Core.Core.MD_TopicCategoryCode_><value>planningCadastre.planningCadastre_Planning</value></GM03_2_1Core.Core.MD_TopicCategoryCode_></topicCategory>
      </GM03_2_1Core.Core.MD_DataIdentification>
      <GM03_2_1Core.Core.MD_Keywords TID="x7fec6c7ada40x10">
        <type>theme</type>
        <keyword><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Theme keyword</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="x7fec6c7ada40x10"/>
        <MD_Identification REF="x7fec6c7ada40x9"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.MD_Keywords TID="x7fec6c7ada40x12">
        <type>place</type>
        <keyword>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Place keyword</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Place code</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
        </keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="x7fec6c7ada40x12"/>
        <MD_Identification REF="x7fec6c7ada40x9"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.MD_Keywords TID="x7fec6c7ada40x14">
        <type>temporal</type>
        <keyword><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Temporal keyword</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="x7fec6c7ada40x14"/>
        <MD_Identification REF="x7fec6c7ada40x9"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.EX_Extent TID="x7fec6c7ada40x16">
        <description><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Extent description</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></description>
        <MD_DataIdentification REF="x7fec6c7ada40x9"/>
      </GM03_2_1Core.Core.EX_Extent>
      <GM03_2_1Core.Core.EX_GeographicBoundingBox TID="x7fec6c7ada40x17">
        <northBoundLatitude>47.5</northBoundLatitude>
        <southBoundLatitude>46.25</southBoundLatitude>
        <eastBoundLongitude>9.75</eastBoundLongitude>
        <westBoundLongitude>7.125</westBoundLongitude>
      </GM03_2_1Core.Core.EX_GeographicBoundingBox>
      <GM03_2_1Core.Core.EX_ExtentgeographicElement>
        <EX_Extent REF="x7fec6c7ada40x16"/>
        <geographicElement REF="x7fec6c7ada40x17"/>
      </GM03_2_1Core.Core.EX_ExtentgeographicElement>
      <GM03_2_1Core.Core.EX_TemporalExtent TID="x7fec6c7ada40x19">
        <extent>
          <GM03_2_1Core.Core.TM_Primitive>
            <begin>2001-02-03T00:00:00</begin>
            <end>2004-05-06T23:59:59</end>
          </GM03_2_1Core.Core.TM_Primitive>
        </extent>
      </GM03_2_1Core.Core.EX_TemporalExtent>
      <GM03_2_1Core.Core.EX_ExtenttemporalElement>
        <EX_Extent REF="x7fec6c7ada40x16"/>
        <temporalElement REF="x7fec6c7ada40x19"/>
      </GM03_2_1Core.Core.EX_ExtenttemporalElement>
      <GM03_2_1Core.Core.CI_Address TID="x7fec6c7ada40x21">
        <addressLine>Street name 12</addressLine>
        <postalCode>Contact postcode</postalCode>
        <city>Contact city</city>
      </GM03_2_1Core.Core.CI_Address>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="x7fec6c7ada40x22">
        <individualLastName>Forename Surname</individualLastName>
        <electronicalMailAddress><GM03_2_1Core.Core.URL_><value>contact%40example.org</value></GM03_2_1Core.Core.URL_></electronicalMailAddress>
        <organisationName>
          <GM03_2_1Core.Core.PT_FreeText>
            <textGroup>
              <GM03_2_1Core.Core.PT_Group>
                <language>de</language>
                <plainText>German office</plainText>
              </GM03_2_1Core.Core.PT_Group>
              <GM03_2_1Core.Core.PT_Group>
                <language>fr</language>
                <plainText>French office</plainText>
              </GM03_2_1Core.Core.PT_Group>
            </textGroup>
          </GM03_2_1Core.Core.PT_FreeText>
        </organisationName>
        <positionName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Contact position</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></positionName>
        <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/contact</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
        <address REF="x7fec6c7ada40x21"/>
      </GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.CI_Telephone TID="x7fec6c7ada40x23">
        <number>First telephone</number>
        <numberType>mainNumber</numberType>
        <CI_ResponsibleParty REF="x7fec6c7ada40x22"/>
      </GM03_2_1Core.Core.CI_Telephone>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="x7fec6c7ada40x22"/>
        <MD_Identification REF="x7fec6c7ada40x9"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>custodian</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="x7fec6c7ada40x25"><individualLastName>Person with no role</individualLastName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="x7fec6c7ada40x25"/>
        <MD_Identification REF="x7fec6c7ada40x9"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>pointOfContact</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="x7fec6c7ada40x27"><organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Metadata organisation</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_Metadatacontact>
        <contact REF="x7fec6c7ada40x27"/>
        <MD_Metadata REF="x7fec6c7ada40x6"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>pointOfContact</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_Metadatacontact>
      <GM03_2_1Core.Core.DQ_DataQuality TID="x7fec6c7ada40x29"><MD_Metadata REF="x7fec6c7ada40x6"/></GM03_2_1Core.Core.DQ_DataQuality>
      <GM03_2_1Core.Core.DQ_Scope TID="x7fec6c7ada40x30">
        <level>series</level>
        <DQ_DataQuality REF="x7fec6c7ada40x29"/>
      </GM03_2_1Core.Core.DQ_Scope>
      <GM03_2_1Core.Core.LI_Lineage TID="x7fec6c7ada40x31">
        <statement>
          <GM03_2_1Core.Core.PT_FreeText>
            <textGroup>
              <GM03_2_1Core.Core.PT_Group>
                <language>de</language>
                <plainText>German lineage</plainText>
              </GM03_2_1Core.Core.PT_Group>
              <GM03_2_1Core.Core.PT_Group>
                <language>fr</language>
                <plainText>French lineage</plainText>
              </GM03_2_1Core.Core.PT_Group>
            </textGroup>
          </GM03_2_1Core.Core.PT_FreeText>
        </statement>
        <DQ_DataQuality REF="x7fec6c7ada40x29"/>
      </GM03_2_1Core.Core.LI_Lineage>
    </GM03_2_1Core.Core>
  </DATASECTION>
</TRANSFER>
