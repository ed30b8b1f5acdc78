<TRANSFER xmlns="http://www.interlis.ch/INTERLIS2.3">
  <HEADERSECTION VERSION="2.3" SENDER="z3950d"><MODELS/></HEADERSECTION>
  <DATASECTION>
    <GM03_2_1Core.Core BID="x0929478830de">
      <GM03_2_1Core.Core.MD_Distribution TID="x0929478830dex0"/>
      <GM03_2_1Core.Core.MD_Format TID="x0929478830dex1">
        <name>Format name</name>
        <version>unknown</version>
      </GM03_2_1Core.Core.MD_Format>
      <GM03_2_1Core.Core.MD_DistributiondistributionFormat>
        <MD_Distribution REF="x0929478830dex0"/>
        <distributionFormat REF="x0929478830dex1"/>
      </GM03_2_1Core.Core.MD_DistributiondistributionFormat>
      <GM03_2_1Core.Core.MD_DigitalTransferOptions TID="x0929478830dex3"><MD_Distribution REF="x0929478830dex0"/></GM03_2_1Core.Core.MD_DigitalTransferOptions>
      <GM03_2_1Core.Core.CI_OnlineResource TID="x0929478830dex4">
        <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/identifier</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
        <MD_DigitalTransferOptions REF="x0929478830dex3"/>
      </GM03_2_1Core.Core.CI_OnlineResource>
      <GM03_2_1Core.Core.CI_OnlineResource TID="x0929478830dex5">
        <name><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Reference label</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></name>
        <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/reference</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
        <MD_DigitalTransferOptions REF="x0929478830dex3"/>
      </GM03_2_1Core.Core.CI_OnlineResource>
      <GM03_2_1Core.Core.MD_Metadata TID="x0929478830dex6">
        <fileIdentifier>dc-identifier</fileIdentifier>
        <dateStamp>2012-07-08</dateStamp>
        <metadataStandardName>GM03 2+</metadataStandardName>
        <hierarchyLevel><GM03_2_1Core.Core.MD_ScopeCode_><value>service</value></GM03_2_1Core.Core.MD_ScopeCode_></hierarchyLevel>
        <distributionInfo REF="x0929478830dex0"/>
      </GM03_2_1Core.Core.MD_Metadata>
      <GM03_2_1Core.Core.CI_Citation TID="x0929478830dex7"><title><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>An untranslated title</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></title></GM03_2_1Core.Core.CI_Citation>
      <GM03_2_1Core.Core.CI_Date TID="x0929478830dex8">
        <date>2003-04-01</date>
        <dateType>publication</dateType>
        <CI_Citation REF="x0929478830dex7"/>
      </GM03_2_1Core.Core.CI_Date>
      <GM03_2_1Core.Core.CI_Date TID="x0929478830dex9">
        <date>2000-05-06</date>
        <dateType>creation</dateType>
        <CI_Citation REF="x0929478830dex7"/>
      </GM03_2_1Core.Core.CI_Date>
      <GM03_2_1Core.Core.MD_DataIdentification TID="x0929478830dex10">
        <abstract><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Abstract text

Description text</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></abstract>
        <MD_Metadata REF="x0929478830dex6"/>
        <citation REF="x0929478830dex7"/>
        <language><CodeISO.LanguageCodeISO_><value>cy</value></CodeISO.LanguageCodeISO_></language>
      </GM03_2_1Core.Core.MD_DataIdentification>
      <GM03_2_1Core.Core.MD_Keywords TID="x0929478830dex11">
        <type>theme</type>
        <keyword>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>First keyword</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Second keyword</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
        </keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="x0929478830dex11"/>
        <MD_Identification REF="x0929478830dex10"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.MD_Keywords TID="x0929478830dex13">
        <type>place</type>
        <keyword><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Place name</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="x0929478830dex13"/>
        <MD_Identification REF="x0929478830dex10"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.MD_Keywords TID="x0929478830dex15">
        <type>temporal</type>
        <keyword><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Period name</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="x0929478830dex15"/>
        <MD_Identification REF="x0929478830dex10"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.EX_Extent TID="x0929478830dex17"><MD_DataIdentification REF="x0929478830dex10"/></GM03_2_1Core.Core.EX_Extent>
      <GM03_2_1Core.Core.EX_GeographicBoundingBox TID="x0929478830dex18">
        <northBoundLatitude>0</northBoundLatitude>
        <southBoundLatitude>-20.5</southBoundLatitude>
        <eastBoundLongitude>-175.25</eastBoundLongitude>
        <westBoundLongitude>170</westBoundLongitude>
      </GM03_2_1Core.Core.EX_GeographicBoundingBox>
      <GM03_2_1Core.Core.EX_ExtentgeographicElement>
        <EX_Extent REF="x0929478830dex17"/>
        <geographicElement REF="x0929478830dex18"/>
      </GM03_2_1Core.Core.EX_ExtentgeographicElement>
      <GM03_2_1Core.Core.EX_TemporalExtent TID="x0929478830dex20">
        <extent>
          <GM03_2_1Core.Core.TM_Primitive>
            <begin>1961-01-01T00:00:00</begin>
            <end>1961-12-31T23:59:59</end>
          </GM03_2_1Core.Core.TM_Primitive>
        </extent>
      </GM03_2_1Core.Core.EX_TemporalExtent>
      <GM03_2_1Core.Core.EX_ExtenttemporalElement>
        <EX_Extent REF="x0929478830dex17"/>
        <temporalElement REF="x0929478830dex20"/>
      </GM03_2_1Core.Core.EX_ExtenttemporalElement>
      <GM03_2_1Core.Core.EX_TemporalExtent TID="x0929478830dex22">
        <extent>
          <GM03_2_1Core.Core.TM_Primitive>
            <begin>1975-03-01T00:00:00</begin>
            <end>1975-03-31T23:59:59</end>
          </GM03_2_1Core.Core.TM_Primitive>
        </extent>
      </GM03_2_1Core.Core.EX_TemporalExtent>
      <GM03_2_1Core.Core.EX_ExtenttemporalElement>
        <EX_Extent REF="x0929478830dex17"/>
        <temporalElement REF="x0929478830dex22"/>
      </GM03_2_1Core.Core.EX_ExtenttemporalElement>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="x0929478830dex24"><organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Creator name</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="x0929478830dex24"/>
        <MD_Identification REF="x0929478830dex10"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>originator</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="x0929478830dex26"><organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Publisher name</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="x0929478830dex26"/>
        <MD_Identification REF="x0929478830dex10"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>publisher</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="x0929478830dex28"><organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Contributor name</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="x0929478830dex28"/>
        <MD_Identification REF="x0929478830dex10"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>pointOfContact</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.DQ_DataQuality TID="x0929478830dex30"><MD_Metadata REF="x0929478830dex6"/></GM03_2_1Core.Core.DQ_DataQuality>
      <GM03_2_1Core.Core.DQ_Scope TID="x0929478830dex31">
        <level>service</level>
        <DQ_DataQuality REF="x0929478830dex30"/>
      </GM03_2_1Core.Core.DQ_Scope>
      <GM03_2_1Core.Core.LI_Lineage TID="x0929478830dex32">
        <statement><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Source text</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></statement>
        <DQ_DataQuality REF="x0929478830dex30"/>
      </GM03_2_1Core.Core.LI_Lineage>
    </GM03_2_1Core.Core>
  </DATASECTION>
</TRANSFER>
