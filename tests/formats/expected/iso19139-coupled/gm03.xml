<TRANSFER xmlns="http://www.interlis.ch/INTERLIS2.3">
  <HEADERSECTION VERSION="2.3" SENDER="z3950d"><MODELS/></HEADERSECTION>
  <DATASECTION>
    <GM03_2_1Core.Core BID="x7e56bda2c289">
      <GM03_2_1Core.Core.MD_Distribution TID="x7e56bda2c289x0"/>
      <GM03_2_1Core.Core.MD_DigitalTransferOptions TID="x7e56bda2c289x1"><MD_Distribution REF="x7e56bda2c289x0"/></GM03_2_1Core.Core.MD_DigitalTransferOptions>
      <GM03_2_1Core.Core.CI_OnlineResource TID="x7e56bda2c289x2">
        <protocol>OGC:WMS</protocol>
        <name><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>GetCapabilities</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></name>
        <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/ows</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
        <MD_DigitalTransferOptions REF="x7e56bda2c289x1"/>
      </GM03_2_1Core.Core.CI_OnlineResource>
      <GM03_2_1Core.Core.MD_Metadata TID="x7e56bda2c289x3">
        <fileIdentifier>polder-view</fileIdentifier>
        <language>nl</language>
        <dateStamp>2021-05-06</dateStamp>
        <metadataStandardName>GM03 2+</metadataStandardName>
        <hierarchyLevel><GM03_2_1Core.Core.MD_ScopeCode_><value>service</value></GM03_2_1Core.Core.MD_ScopeCode_></hierarchyLevel>
        <distributionInfo REF="x7e56bda2c289x0"/>
      </GM03_2_1Core.Core.MD_Metadata>
      <GM03_2_1Core.Core.CI_Citation TID="x7e56bda2c289x4"><title><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Polders in beeld</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></title></GM03_2_1Core.Core.CI_Citation>
      <GM03_2_1Core.Core.CI_Date TID="x7e56bda2c289x5">
        <date>2020-01-02</date>
        <dateType>publication</dateType>
        <CI_Citation REF="x7e56bda2c289x4"/>
      </GM03_2_1Core.Core.CI_Date>
      <GM03_2_1Core.Core.MD_DataIdentification TID="x7e56bda2c289x6">
        <abstract><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>A view of the polders.</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></abstract>
        <MD_Metadata REF="x7e56bda2c289x3"/>
        <citation REF="x7e56bda2c289x4"/>
        <language><CodeISO.LanguageCodeISO_><value>nl</value></CodeISO.LanguageCodeISO_></language>
      </GM03_2_1Core.Core.MD_DataIdentification>
      <GM03_2_1Core.Core.EX_Extent TID="x7e56bda2c289x7"><MD_DataIdentification REF="x7e56bda2c289x6"/></GM03_2_1Core.Core.EX_Extent>
      <GM03_2_1Core.Core.EX_GeographicBoundingBox TID="x7e56bda2c289x8">
        <northBoundLatitude>53</northBoundLatitude>
        <southBoundLatitude>52</southBoundLatitude>
        <eastBoundLongitude>6</eastBoundLongitude>
        <westBoundLongitude>4</westBoundLongitude>
      </GM03_2_1Core.Core.EX_GeographicBoundingBox>
      <GM03_2_1Core.Core.EX_ExtentgeographicElement>
        <EX_Extent REF="x7e56bda2c289x7"/>
        <geographicElement REF="x7e56bda2c289x8"/>
      </GM03_2_1Core.Core.EX_ExtentgeographicElement>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="x7e56bda2c289x10"><organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Loket voor kaarten</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_Metadatacontact>
        <contact REF="x7e56bda2c289x10"/>
        <MD_Metadata REF="x7e56bda2c289x3"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>pointOfContact</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_Metadatacontact>
    </GM03_2_1Core.Core>
  </DATASECTION>
</TRANSFER>
