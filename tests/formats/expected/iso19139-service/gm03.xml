<TRANSFER xmlns="http://www.interlis.ch/INTERLIS2.3">
  <HEADERSECTION VERSION="2.3" SENDER="z3950d"><MODELS/></HEADERSECTION>
  <DATASECTION>
    <GM03_2_1Core.Core BID="xfd077e5c9819">
      <GM03_2_1Core.Core.MD_Distribution TID="xfd077e5c9819x0"/>
      <GM03_2_1Core.Core.MD_DigitalTransferOptions TID="xfd077e5c9819x1"><MD_Distribution REF="xfd077e5c9819x0"/></GM03_2_1Core.Core.MD_DigitalTransferOptions>
      <GM03_2_1Core.Core.CI_OnlineResource TID="xfd077e5c9819x2">
        <name><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Operation link</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></name>
        <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/operation</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
        <MD_DigitalTransferOptions REF="xfd077e5c9819x1"/>
      </GM03_2_1Core.Core.CI_OnlineResource>
      <GM03_2_1Core.Core.MD_Metadata TID="xfd077e5c9819x3">
        <fileIdentifier>service-identifier</fileIdentifier>
        <dateStamp>2026-03-04</dateStamp>
        <metadataStandardName>GM03 2+</metadataStandardName>
        <hierarchyLevel><GM03_2_1Core.Core.MD_ScopeCode_><value>service</value></GM03_2_1Core.Core.MD_ScopeCode_></hierarchyLevel>
        <distributionInfo REF="xfd077e5c9819x0"/>
      </GM03_2_1Core.Core.MD_Metadata>
      <GM03_2_1Core.Core.CI_Citation TID="xfd077e5c9819x4"><title><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Service title</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></title></GM03_2_1Core.Core.CI_Citation>
      <GM03_2_1Core.Core.CI_Date TID="xfd077e5c9819x5">
        <date>2018-03-04</date>
        <dateType>creation</dateType>
        <CI_Citation REF="xfd077e5c9819x4"/>
      </GM03_2_1Core.Core.CI_Date>
      <GM03_2_1Core.Core.MD_DataIdentification TID="xfd077e5c9819x6">
        <abstract><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Service title</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></abstract>
        <MD_Metadata REF="xfd077e5c9819x3"/>
        <citation REF="xfd077e5c9819x4"/>
        <language><CodeISO.LanguageCodeISO_><value>en</value></CodeISO.LanguageCodeISO_></language>
      </GM03_2_1Core.Core.MD_DataIdentification>
      <GM03_2_1Core.Core.EX_Extent TID="xfd077e5c9819x7"><MD_DataIdentification REF="xfd077e5c9819x6"/></GM03_2_1Core.Core.EX_Extent>
      <GM03_2_1Core.Core.EX_GeographicBoundingBox TID="xfd077e5c9819x8">
        <northBoundLatitude>4</northBoundLatitude>
        <southBoundLatitude>3</southBoundLatitude>
        <eastBoundLongitude>2</eastBoundLongitude>
        <westBoundLongitude>1</westBoundLongitude>
      </GM03_2_1Core.Core.EX_GeographicBoundingBox>
      <GM03_2_1Core.Core.EX_ExtentgeographicElement>
        <EX_Extent REF="xfd077e5c9819x7"/>
        <geographicElement REF="xfd077e5c9819x8"/>
      </GM03_2_1Core.Core.EX_ExtentgeographicElement>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="xfd077e5c9819x10"><individualLastName>Owner person</individualLastName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="xfd077e5c9819x10"/>
        <MD_Identification REF="xfd077e5c9819x6"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>owner</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
    </GM03_2_1Core.Core>
  </DATASECTION>
</TRANSFER>
