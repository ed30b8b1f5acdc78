<TRANSFER xmlns="http://www.interlis.ch/INTERLIS2.3">
  <HEADERSECTION VERSION="2.3" SENDER="z3950d"><MODELS/></HEADERSECTION>
  <DATASECTION>
    <GM03_2_1Core.Core BID="x956d6f7166cd">
      <GM03_2_1Core.Core.MD_Distribution TID="x956d6f7166cdx0"/>
      <GM03_2_1Core.Core.MD_Metadata TID="x956d6f7166cdx1">
        <fileIdentifier>swiss-identifier</fileIdentifier>
        <language>de</language>
        <dateStamp>2020-01-02</dateStamp>
        <metadataStandardName>GM03 2+</metadataStandardName>
        <hierarchyLevel><GM03_2_1Core.Core.MD_ScopeCode_><value>dataset</value></GM03_2_1Core.Core.MD_ScopeCode_></hierarchyLevel>
        <distributionInfo REF="x956d6f7166cdx0"/>
      </GM03_2_1Core.Core.MD_Metadata>
      <GM03_2_1Core.Core.CI_Citation TID="x956d6f7166cdx2">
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
              <GM03_2_1Core.Core.PT_Group>
                <language>it</language>
                <plainText>Italian title</plainText>
              </GM03_2_1Core.Core.PT_Group>
            </textGroup>
          </GM03_2_1Core.Core.PT_FreeText>
        </title>
      </GM03_2_1Core.Core.CI_Citation>
      <GM03_2_1Core.Core.CI_Date TID="x956d6f7166cdx3">
        <date>2009-08-07</date>
        <dateType>revision</dateType>
        <CI_Citation REF="x956d6f7166cdx2"/>
      </GM03_2_1Core.Core.CI_Date>
      <GM03_2_1Core.Core.MD_DataIdentification TID="x956d6f7166cdx4">
        <status><GM03_2_1Core.Core.MD_ProgressCode_><value>historicalArchive</value></GM03_2_1Core.Core.MD_ProgressCode_></status>
        <abstract>
          <GM03_2_1Core.Core.PT_FreeText>
            <textGroup>
              <GM03_2_1Core.Core.PT_Group>
                <language>fr</language>
                <plainText>French abstract</plainText>
              </GM03_2_1Core.Core.PT_Group>
              <GM03_2_1Core.Core.PT_Group>
                <language>de</language>
                <plainText>German abstract</plainText>
              </GM03_2_1Core.Core.PT_Group>
            </textGroup>
          </GM03_2_1Core.Core.PT_FreeText>
        </abstract>
        <MD_Metadata REF="x956d6f7166cdx1"/>
        <citation REF="x956d6f7166cdx2"/>
        <language>
          <CodeISO.LanguageCodeISO_><value>de</value></CodeISO.LanguageCodeISO_>
          <CodeISO.LanguageCodeISO_><value>fr</value></CodeISO.LanguageCodeISO_>
          <CodeISO.LanguageCodeISO_><value>it</value></CodeISO.LanguageCodeISO_>
        </language>
      </GM03_2_1Core.Core.MD_DataIdentification>
      <GM03_2_1Core.Core.MD_Keywords TID="x956d6f7166cdx5">
        <type>theme</type>
        <keyword>
          <GM03_2_1Core.Core.PT_FreeText>
            <textGroup>
              <GM03_2_1Core.Core.PT_Group>
                <language>de</language>
                <plainText>German keyword</plainText>
              </GM03_2_1Core.Core.PT_Group>
              <GM03_2_1Core.Core.PT_Group>
                <language>fr</language>
                <plainText>French keyword</plainText>
              </GM03_2_1Core.Core.PT_Group>
            </textGroup>
          </GM03_2_1Core.Core.PT_FreeText>
        </keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="x956d6f7166cdx5"/>
        <MD_Identification REF="x956d6f7166cdx4"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.EX_Extent TID="x956d6f7166cdx7"><MD_DataIdentification REF="x956d6f7166cdx4"/></GM03_2_1Core.Core.EX_Extent>
      <GM03_2_1Core.Core.EX_TemporalExtent TID="x956d6f7166cdx8"><extent><GM03_2_1Core.Core.TM_Primitive><begin>1999-01-01T00:00:00</begin></GM03_2_1Core.Core.TM_Primitive></extent></GM03_2_1Core.Core.EX_TemporalExtent>
      <GM03_2_1Core.Core.EX_ExtenttemporalElement>
        <EX_Extent REF="x956d6f7166cdx7"/>
        <temporalElement REF="x956d6f7166cdx8"/>
      </GM03_2_1Core.Core.EX_ExtenttemporalElement>
      <GM03_2_1Core.Core.CI_Address TID="x956d6f7166cdx10"><addressLine>Street name 12</addressLine></GM03_2_1Core.Core.CI_Address>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="x956d6f7166cdx11">
        <individualLastName>Forename Surname</individualLastName>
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
        <address REF="x956d6f7166cdx10"/>
      </GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="x956d6f7166cdx11"/>
        <MD_Identification REF="x956d6f7166cdx4"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>custodian</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
    </GM03_2_1Core.Core>
  </DATASECTION>
</TRANSFER>
