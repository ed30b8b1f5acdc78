<TRANSFER xmlns="http://www.interlis.ch/INTERLIS2.3">
  <HEADERSECTION VERSION="2.3" SENDER="z3950d"><MODELS/></HEADERSECTION>
  <DATASECTION>
    <GM03_2_1Core.Core BID="x2e1d384ef07e">
      <GM03_2_1Core.Core.MD_Distribution TID="x2e1d384ef07ex0"/>
      <GM03_2_1Core.Core.MD_DigitalTransferOptions TID="x2e1d384ef07ex1"><MD_Distribution REF="x2e1d384ef07ex0"/></GM03_2_1Core.Core.MD_DigitalTransferOptions>
      <GM03_2_1Core.Core.CI_OnlineResource TID="x2e1d384ef07ex2">
        <protocol>WWW:DOWNLOAD:image/tiff</protocol>
        <name><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Scanned copy</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></name>
        <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/12.tif</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
        <MD_DigitalTransferOptions REF="x2e1d384ef07ex1"/>
      </GM03_2_1Core.Core.CI_OnlineResource>
      <GM03_2_1Core.Core.MD_Metadata TID="x2e1d384ef07ex3">
        <fileIdentifier>sheet-12</fileIdentifier>
        <dateStamp>2020-01-02</dateStamp>
        <metadataStandardName>GM03 2+</metadataStandardName>
        <hierarchyLevel><GM03_2_1Core.Core.MD_ScopeCode_><value>dataset</value></GM03_2_1Core.Core.MD_ScopeCode_></hierarchyLevel>
        <distributionInfo REF="x2e1d384ef07ex0"/>
      </GM03_2_1Core.Core.MD_Metadata>
      <GM03_2_1Core.Core.CI_Citation TID="x2e1d384ef07ex4"><title><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Valley survey. Sheet 12, North part : land use</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></title></GM03_2_1Core.Core.CI_Citation>
      <GM03_2_1Core.Core.CI_Date TID="x2e1d384ef07ex5">
        <date>1979-01-01</date>
        <dateType>publication</dateType>
        <CI_Citation REF="x2e1d384ef07ex4"/>
      </GM03_2_1Core.Core.CI_Date>
      <GM03_2_1Core.Core.MD_DataIdentification TID="x2e1d384ef07ex6">
        <abstract><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>First paragraph.

Second paragraph.</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></abstract>
        <MD_Metadata REF="x2e1d384ef07ex3"/>
        <citation REF="x2e1d384ef07ex4"/>
        <language>
          <CodeISO.LanguageCodeISO_><value>en</value></CodeISO.LanguageCodeISO_>
          <CodeISO.LanguageCodeISO_><value>fr</value></CodeISO.LanguageCodeISO_>
        </language>
      </GM03_2_1Core.Core.MD_DataIdentification>
      <GM03_2_1Core.Core.MD_RepresentativeFraction TID="x2e1d384ef07ex7"><denominator>24000</denominator></GM03_2_1Core.Core.MD_RepresentativeFraction>
      <GM03_2_1Core.Core.MD_Resolution TID="x2e1d384ef07ex8">
        <MD_DataIdentification REF="x2e1d384ef07ex6"/>
        <equivalentScale REF="x2e1d384ef07ex7"/>
      </GM03_2_1Core.Core.MD_Resolution>
      <GM03_2_1Core.Core.MD_Keywords TID="x2e1d384ef07ex9">
        <type>theme</type>
        <keyword><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Land use</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="x2e1d384ef07ex9"/>
        <MD_Identification REF="x2e1d384ef07ex6"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.MD_Keywords TID="x2e1d384ef07ex11">
        <type>place</type>
        <keyword>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Massachusetts</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Amherst (Mass.)</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
        </keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="x2e1d384ef07ex11"/>
        <MD_Identification REF="x2e1d384ef07ex6"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.MD_Keywords TID="x2e1d384ef07ex13">
        <type>temporal</type>
        <keyword><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>20th century</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="x2e1d384ef07ex13"/>
        <MD_Identification REF="x2e1d384ef07ex6"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.EX_Extent TID="x2e1d384ef07ex15"><MD_DataIdentification REF="x2e1d384ef07ex6"/></GM03_2_1Core.Core.EX_Extent>
      <GM03_2_1Core.Core.EX_GeographicBoundingBox TID="x2e1d384ef07ex16">
        <northBoundLatitude>42.375</northBoundLatitude>
        <southBoundLatitude>42.25</southBoundLatitude>
        <eastBoundLongitude>-72.375</eastBoundLongitude>
        <westBoundLongitude>-72.5</westBoundLongitude>
      </GM03_2_1Core.Core.EX_GeographicBoundingBox>
      <GM03_2_1Core.Core.EX_ExtentgeographicElement>
        <EX_Extent REF="x2e1d384ef07ex15"/>
        <geographicElement REF="x2e1d384ef07ex16"/>
      </GM03_2_1Core.Core.EX_ExtentgeographicElement>
      <GM03_2_1Core.Core.EX_TemporalExtent TID="x2e1d384ef07ex18">
        <extent>
          <GM03_2_1Core.Core.TM_Primitive>
            <begin>1970-01-01T00:00:00</begin>
            <end>1978-12-31T23:59:59</end>
          </GM03_2_1Core.Core.TM_Primitive>
        </extent>
      </GM03_2_1Core.Core.EX_TemporalExtent>
      <GM03_2_1Core.Core.EX_ExtenttemporalElement>
        <EX_Extent REF="x2e1d384ef07ex15"/>
        <temporalElement REF="x2e1d384ef07ex18"/>
      </GM03_2_1Core.Core.EX_ExtenttemporalElement>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="x2e1d384ef07ex20"><individualLastName>Roe, Jane, 1901-1980</individualLastName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="x2e1d384ef07ex20"/>
        <MD_Identification REF="x2e1d384ef07ex6"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>originator</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="x2e1d384ef07ex22"><organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Valley Survey. Map Division</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="x2e1d384ef07ex22"/>
        <MD_Identification REF="x2e1d384ef07ex6"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>originator</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="x2e1d384ef07ex24"><organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Valley Press</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="x2e1d384ef07ex24"/>
        <MD_Identification REF="x2e1d384ef07ex6"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>publisher</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
    </GM03_2_1Core.Core>
  </DATASECTION>
</TRANSFER>
