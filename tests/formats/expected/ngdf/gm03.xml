<TRANSFER xmlns="http://www.interlis.ch/INTERLIS2.3">
  <HEADERSECTION VERSION="2.3" SENDER="z3950d"><MODELS/></HEADERSECTION>
  <DATASECTION>
    <GM03_2_1Core.Core BID="xcb60f31a60c3">
      <GM03_2_1Core.Core.MD_Distribution TID="xcb60f31a60c3x0"/>
      <GM03_2_1Core.Core.MD_Format TID="xcb60f31a60c3x1">
        <name>Format name</name>
        <version>unknown</version>
      </GM03_2_1Core.Core.MD_Format>
      <GM03_2_1Core.Core.MD_DistributiondistributionFormat>
        <MD_Distribution REF="xcb60f31a60c3x0"/>
        <distributionFormat REF="xcb60f31a60c3x1"/>
      </GM03_2_1Core.Core.MD_DistributiondistributionFormat>
      <GM03_2_1Core.Core.MD_DigitalTransferOptions TID="xcb60f31a60c3x3"><MD_Distribution REF="xcb60f31a60c3x0"/></GM03_2_1Core.Core.MD_DigitalTransferOptions>
      <GM03_2_1Core.Core.CI_OnlineResource TID="xcb60f31a60c3x4">
        <function>information</function>
        <name><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Supplier</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></name>
        <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/supplier</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
        <MD_DigitalTransferOptions REF="xcb60f31a60c3x3"/>
      </GM03_2_1Core.Core.CI_OnlineResource>
      <GM03_2_1Core.Core.MD_Metadata TID="xcb60f31a60c3x5">
        <fileIdentifier>ngdf-file</fileIdentifier>
        <dateStamp>2016-11-02</dateStamp>
        <metadataStandardName>GM03 2+</metadataStandardName>
        <hierarchyLevel><GM03_2_1Core.Core.MD_ScopeCode_><value>dataset</value></GM03_2_1Core.Core.MD_ScopeCode_></hierarchyLevel>
        <distributionInfo REF="xcb60f31a60c3x0"/>
      </GM03_2_1Core.Core.MD_Metadata>
      <GM03_2_1Core.Core.CI_Citation TID="xcb60f31a60c3x6"><title><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>The title text &amp; Môn</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></title></GM03_2_1Core.Core.CI_Citation>
      <GM03_2_1Core.Core.MD_DataIdentification TID="xcb60f31a60c3x7">
        <status><GM03_2_1Core.Core.MD_ProgressCode_><value>completed</value></GM03_2_1Core.Core.MD_ProgressCode_></status>
        <abstract><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Abstract text, which is long enough to be wrapped in an outline of seventy-two columns.</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></abstract>
        <MD_Metadata REF="xcb60f31a60c3x5"/>
        <citation REF="xcb60f31a60c3x6"/>
        <language><CodeISO.LanguageCodeISO_><value>en</value></CodeISO.LanguageCodeISO_></language>
      </GM03_2_1Core.Core.MD_DataIdentification>
      <GM03_2_1Core.Core.MD_Keywords TID="xcb60f31a60c3x8">
        <type>theme</type>
        <keyword>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>First keyword</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Second keyword</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
        </keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="xcb60f31a60c3x8"/>
        <MD_Identification REF="xcb60f31a60c3x7"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.MD_Keywords TID="xcb60f31a60c3x10">
        <type>place</type>
        <keyword>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Northern Ireland</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Administrative area</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Postcode district</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
        </keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="xcb60f31a60c3x10"/>
        <MD_Identification REF="xcb60f31a60c3x7"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.EX_Extent TID="xcb60f31a60c3x12"><MD_DataIdentification REF="xcb60f31a60c3x7"/></GM03_2_1Core.Core.EX_Extent>
      <GM03_2_1Core.Core.EX_GeographicBoundingBox TID="xcb60f31a60c3x13">
        <northBoundLatitude>53.5</northBoundLatitude>
        <southBoundLatitude>51.125</southBoundLatitude>
        <eastBoundLongitude>1.5</eastBoundLongitude>
        <westBoundLongitude>-4.75</westBoundLongitude>
      </GM03_2_1Core.Core.EX_GeographicBoundingBox>
      <GM03_2_1Core.Core.EX_GeographicBoundingBox TID="xcb60f31a60c3x14">
        <northBoundLatitude>55</northBoundLatitude>
        <southBoundLatitude>54</southBoundLatitude>
        <eastBoundLongitude>-5</eastBoundLongitude>
        <westBoundLongitude>-6</westBoundLongitude>
      </GM03_2_1Core.Core.EX_GeographicBoundingBox>
      <GM03_2_1Core.Core.EX_ExtentgeographicElement>
        <EX_Extent REF="xcb60f31a60c3x12"/>
        <geographicElement REF="xcb60f31a60c3x13"/>
      </GM03_2_1Core.Core.EX_ExtentgeographicElement>
      <GM03_2_1Core.Core.EX_ExtentgeographicElement>
        <EX_Extent REF="xcb60f31a60c3x12"/>
        <geographicElement REF="xcb60f31a60c3x14"/>
      </GM03_2_1Core.Core.EX_ExtentgeographicElement>
      <GM03_2_1Core.Core.EX_TemporalExtent TID="xcb60f31a60c3x17">
        <extent>
          <GM03_2_1Core.Core.TM_Primitive>
            <begin>1988-02-03T00:00:00</begin>
            <end>1991-04-30T23:59:59</end>
          </GM03_2_1Core.Core.TM_Primitive>
        </extent>
      </GM03_2_1Core.Core.EX_TemporalExtent>
      <GM03_2_1Core.Core.EX_ExtenttemporalElement>
        <EX_Extent REF="xcb60f31a60c3x12"/>
        <temporalElement REF="xcb60f31a60c3x17"/>
      </GM03_2_1Core.Core.EX_ExtenttemporalElement>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="xcb60f31a60c3x19"><organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>First originator</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="xcb60f31a60c3x19"/>
        <MD_Identification REF="xcb60f31a60c3x7"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>originator</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="xcb60f31a60c3x21"><organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Second originator</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="xcb60f31a60c3x21"/>
        <MD_Identification REF="xcb60f31a60c3x7"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>originator</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.CI_Address TID="xcb60f31a60c3x23">
        <addressLine>Supplier address</addressLine>
        <postalCode>Supplier postcode</postalCode>
      </GM03_2_1Core.Core.CI_Address>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="xcb60f31a60c3x24">
        <electronicalMailAddress><GM03_2_1Core.Core.URL_><value>supplier%40example.org</value></GM03_2_1Core.Core.URL_></electronicalMailAddress>
        <organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Supplier name</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName>
        <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/supplier</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
        <address REF="xcb60f31a60c3x23"/>
      </GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.CI_Telephone TID="xcb60f31a60c3x25">
        <number>Supplier telephone</number>
        <numberType>mainNumber</numberType>
        <CI_ResponsibleParty REF="xcb60f31a60c3x24"/>
      </GM03_2_1Core.Core.CI_Telephone>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="xcb60f31a60c3x24"/>
        <MD_Identification REF="xcb60f31a60c3x7"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>distributor</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
    </GM03_2_1Core.Core>
  </DATASECTION>
</TRANSFER>
