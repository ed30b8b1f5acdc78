<TRANSFER xmlns="http://www.interlis.ch/INTERLIS2.3">
  <HEADERSECTION VERSION="2.3" SENDER="z3950d"><MODELS/></HEADERSECTION>
  <DATASECTION>
    <GM03_2_1Core.Core BID="x8c723d042331">
      <GM03_2_1Core.Core.MD_Distribution TID="x8c723d042331x0"/>
      <GM03_2_1Core.Core.MD_DigitalTransferOptions TID="x8c723d042331x1"><MD_Distribution REF="x8c723d042331x0"/></GM03_2_1Core.Core.MD_DigitalTransferOptions>
      <GM03_2_1Core.Core.CI_OnlineResource TID="x8c723d042331x2">
        <protocol>OGC:WMS-http-get-capabilities</protocol>
        <description><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>As a map</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></description>
        <name><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>firths</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></name>
        <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/wms</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
        <MD_DigitalTransferOptions REF="x8c723d042331x1"/>
      </GM03_2_1Core.Core.CI_OnlineResource>
      <GM03_2_1Core.Core.MD_Metadata TID="x8c723d042331x3">
        <fileIdentifier>firths</fileIdentifier>
        <dateStamp>2026-03-04</dateStamp>
        <metadataStandardName>GM03 2+</metadataStandardName>
        <hierarchyLevel><GM03_2_1Core.Core.MD_ScopeCode_><value>nonGeographicDataset</value></GM03_2_1Core.Core.MD_ScopeCode_></hierarchyLevel>
        <distributionInfo REF="x8c723d042331x0"/>
      </GM03_2_1Core.Core.MD_Metadata>
      <GM03_2_1Core.Core.CI_Citation TID="x8c723d042331x4"><title><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Firths</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></title></GM03_2_1Core.Core.CI_Citation>
      <GM03_2_1Core.Core.CI_Date TID="x8c723d042331x5">
        <date>2001-01-01</date>
        <dateType>creation</dateType>
        <CI_Citation REF="x8c723d042331x4"/>
      </GM03_2_1Core.Core.CI_Date>
      <GM03_2_1Core.Core.MD_DataIdentification TID="x8c723d042331x6">
        <abstract><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Firths</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></abstract>
        <MD_Metadata REF="x8c723d042331x3"/>
        <citation REF="x8c723d042331x4"/>
        <language><CodeISO.LanguageCodeISO_><value>en</value></CodeISO.LanguageCodeISO_></language>
        <topicCategory><GM03_2_1Core.Core.MD_TopicCategoryCode_><value>oceans</value></GM03_2_1Core.Core.MD_TopicCategoryCode_></topicCategory>
      </GM03_2_1Core.Core.MD_DataIdentification>
      <GM03_2_1Core.Core.MD_Keywords TID="x8c723d042331x7">
        <type>theme</type>
        <keyword><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>oceans</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="x8c723d042331x7"/>
        <MD_Identification REF="x8c723d042331x6"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.MD_Keywords TID="x8c723d042331x9">
        <type>place</type>
        <keyword><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Forth</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="x8c723d042331x9"/>
        <MD_Identification REF="x8c723d042331x6"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.EX_Extent TID="x8c723d042331x11"><MD_DataIdentification REF="x8c723d042331x6"/></GM03_2_1Core.Core.EX_Extent>
      <GM03_2_1Core.Core.EX_GeographicBoundingBox TID="x8c723d042331x12">
        <northBoundLatitude>56</northBoundLatitude>
        <southBoundLatitude>55</southBoundLatitude>
        <eastBoundLongitude>-2</eastBoundLongitude>
        <westBoundLongitude>-4</westBoundLongitude>
      </GM03_2_1Core.Core.EX_GeographicBoundingBox>
      <GM03_2_1Core.Core.EX_ExtentgeographicElement>
        <EX_Extent REF="x8c723d042331x11"/>
        <geographicElement REF="x8c723d042331x12"/>
      </GM03_2_1Core.Core.EX_ExtentgeographicElement>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="x8c723d042331x14"><individualLastName>Roe, J. R.</individualLastName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="x8c723d042331x14"/>
        <MD_Identification REF="x8c723d042331x6"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>originator</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
    </GM03_2_1Core.Core>
  </DATASECTION>
</TRANSFER>
