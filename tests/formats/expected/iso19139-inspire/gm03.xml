<TRANSFER xmlns="http://www.interlis.ch/INTERLIS2.3">
  <HEADERSECTION VERSION="2.3" SENDER="z3950d"><MODELS/></HEADERSECTION>
  <DATASECTION>
    <GM03_2_1Core.Core BID="xaafff7d9cd38">
      <GM03_2_1Core.Core.MD_Distribution TID="xaafff7d9cd38x0"/>
      <GM03_2_1Core.Core.MD_Format TID="xaafff7d9cd38x1">
        <name>GeoPackage</name>
        <version>unknown</version>
      </GM03_2_1Core.Core.MD_Format>
      <GM03_2_1Core.Core.MD_DistributiondistributionFormat>
        <MD_Distribution REF="xaafff7d9cd38x0"/>
        <distributionFormat REF="xaafff7d9cd38x1"/>
      </GM03_2_1Core.Core.MD_DistributiondistributionFormat>
      <GM03_2_1Core.Core.MD_DigitalTransferOptions TID="xaafff7d9cd38x3"><MD_Distribution REF="xaafff7d9cd38x0"/></GM03_2_1Core.Core.MD_DigitalTransferOptions>
      <GM03_2_1Core.Core.CI_OnlineResource TID="xaafff7d9cd38x4">
        <protocol>OGC:WMS</protocol>
        <name><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>polders</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></name>
        <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/ows</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
        <MD_DigitalTransferOptions REF="xaafff7d9cd38x3"/>
      </GM03_2_1Core.Core.CI_OnlineResource>
      <GM03_2_1Core.Core.CI_OnlineResource TID="xaafff7d9cd38x5">
        <protocol>OGC:WFS</protocol>
        <name><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>water:polders</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></name>
        <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/ows</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
        <MD_DigitalTransferOptions REF="xaafff7d9cd38x3"/>
      </GM03_2_1Core.Core.CI_OnlineResource>
      <GM03_2_1Core.Core.CI_OnlineResource TID="xaafff7d9cd38x6">
        <protocol>WWW:DOWNLOAD:GeoPackage</protocol>
        <function>download</function>
        <description><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>All of it</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></description>
        <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/polders.gpkg</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
        <MD_DigitalTransferOptions REF="xaafff7d9cd38x3"/>
      </GM03_2_1Core.Core.CI_OnlineResource>
      <GM03_2_1Core.Core.MD_Metadata TID="xaafff7d9cd38x7">
        <fileIdentifier>polders</fileIdentifier>
        <language>nl</language>
        <dateStamp>2021-05-06</dateStamp>
        <metadataStandardName>GM03 2+</metadataStandardName>
        <hierarchyLevel><GM03_2_1Core.Core.MD_ScopeCode_><value>dataset</value></GM03_2_1Core.Core.MD_ScopeCode_></hierarchyLevel>
        <distributionInfo REF="xaafff7d9cd38x0"/>
      </GM03_2_1Core.Core.MD_Metadata>
      <GM03_2_1Core.Core.CI_Citation TID="xaafff7d9cd38x8"><title><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>De polders</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></title></GM03_2_1Core.Core.CI_Citation>
      <GM03_2_1Core.Core.CI_Date TID="xaafff7d9cd38x9">
        <date>2001-02-03</date>
        <dateType>creation</dateType>
        <CI_Citation REF="xaafff7d9cd38x8"/>
      </GM03_2_1Core.Core.CI_Date>
      <GM03_2_1Core.Core.CI_Date TID="xaafff7d9cd38x10">
        <date>2019-10-01</date>
        <dateType>revision</dateType>
        <CI_Citation REF="xaafff7d9cd38x8"/>
      </GM03_2_1Core.Core.CI_Date>
      <GM03_2_1Core.Core.MD_DataIdentification TID="xaafff7d9cd38x11">
        <status><GM03_2_1Core.Core.MD_ProgressCode_><value>onGoing</value></GM03_2_1Core.Core.MD_ProgressCode_></status>
        <abstract><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>First paragraph, which is wrapped over two lines.

Second paragraph.</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></abstract>
        <MD_Metadata REF="xaafff7d9cd38x7"/>
        <citation REF="xaafff7d9cd38x8"/>
        <language><CodeISO.LanguageCodeISO_><value>nl</value></CodeISO.LanguageCodeISO_></language>
        <topicCategory><GM03_2_1Core.Core.MD_TopicCategoryCode_><value>inlandWaters</value></GM03_2_1Core.Core.MD_TopicCategoryCode_></topicCategory>
      </GM03_2_1Core.Core.MD_DataIdentification>
      <GM03_2_1Core.Core.MD_RepresentativeFraction TID="xaafff7d9cd38x12"><denominator>10000</denominator></GM03_2_1Core.Core.MD_RepresentativeFraction>
      <GM03_2_1Core.Core.MD_Resolution TID="xaafff7d9cd38x13">
        <MD_DataIdentification REF="xaafff7d9cd38x11"/>
        <equivalentScale REF="xaafff7d9cd38x12"/>
      </GM03_2_1Core.Core.MD_Resolution>
      <GM03_2_1Core.Core.MD_Keywords TID="xaafff7d9cd38x14">
        <type>theme</type>
        <keyword>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Hydrography</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
          <GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>inlandWaters</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText>
        </keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="xaafff7d9cd38x14"/>
        <MD_Identification REF="xaafff7d9cd38x11"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.MD_Keywords TID="xaafff7d9cd38x16">
        <type>place</type>
        <keyword><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Holland</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="xaafff7d9cd38x16"/>
        <MD_Identification REF="xaafff7d9cd38x11"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.MD_Keywords TID="xaafff7d9cd38x18">
        <type>stratum</type>
        <keyword><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Holocene peat</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></keyword>
      </GM03_2_1Core.Core.MD_Keywords>
      <GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
        <descriptiveKeywords REF="xaafff7d9cd38x18"/>
        <MD_Identification REF="xaafff7d9cd38x11"/>
      </GM03_2_1Core.Core.descriptiveKeywordsMD_Identification>
      <GM03_2_1Core.Core.EX_Extent TID="xaafff7d9cd38x20">
        <description><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>The low land</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></description>
        <MD_DataIdentification REF="xaafff7d9cd38x11"/>
      </GM03_2_1Core.Core.EX_Extent>
      <GM03_2_1Core.Core.EX_Extent TID="xaafff7d9cd38x21">
        <description><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>And its dykes</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></description>
        <MD_DataIdentification REF="xaafff7d9cd38x11"/>
      </GM03_2_1Core.Core.EX_Extent>
      <GM03_2_1Core.Core.EX_BoundingPolygon TID="xaafff7d9cd38x22">
        <polygon>
          <SURFACE>
            <BOUNDARY>
              <POLYLINE>
                <COORD>
                  <C1>4</C1>
                  <C2>52</C2>
                </COORD>
                <COORD>
                  <C1>6</C1>
                  <C2>52</C2>
                </COORD>
                <COORD>
                  <C1>4</C1>
                  <C2>53</C2>
                </COORD>
                <COORD>
                  <C1>4</C1>
                  <C2>52</C2>
                </COORD>
              </POLYLINE>
            </BOUNDARY>
          </SURFACE>
        </polygon>
      </GM03_2_1Core.Core.EX_BoundingPolygon>
      <GM03_2_1Core.Core.EX_GeographicBoundingBox TID="xaafff7d9cd38x23">
        <northBoundLatitude>53</northBoundLatitude>
        <southBoundLatitude>52</southBoundLatitude>
        <eastBoundLongitude>6</eastBoundLongitude>
        <westBoundLongitude>4</westBoundLongitude>
      </GM03_2_1Core.Core.EX_GeographicBoundingBox>
      <GM03_2_1Core.Core.EX_ExtentgeographicElement>
        <EX_Extent REF="xaafff7d9cd38x20"/>
        <geographicElement REF="xaafff7d9cd38x22"/>
      </GM03_2_1Core.Core.EX_ExtentgeographicElement>
      <GM03_2_1Core.Core.EX_ExtentgeographicElement>
        <EX_Extent REF="xaafff7d9cd38x20"/>
        <geographicElement REF="xaafff7d9cd38x23"/>
      </GM03_2_1Core.Core.EX_ExtentgeographicElement>
      <GM03_2_1Core.Core.EX_TemporalExtent TID="xaafff7d9cd38x26"><extent><GM03_2_1Core.Core.TM_Primitive><begin>1990-05-01T00:00:00</begin></GM03_2_1Core.Core.TM_Primitive></extent></GM03_2_1Core.Core.EX_TemporalExtent>
      <GM03_2_1Core.Core.EX_ExtenttemporalElement>
        <EX_Extent REF="xaafff7d9cd38x20"/>
        <temporalElement REF="xaafff7d9cd38x26"/>
      </GM03_2_1Core.Core.EX_ExtenttemporalElement>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="xaafff7d9cd38x28"><organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Loket voor kaarten</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_Metadatacontact>
        <contact REF="xaafff7d9cd38x28"/>
        <MD_Metadata REF="xaafff7d9cd38x7"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>pointOfContact</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_Metadatacontact>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="xaafff7d9cd38x30"><individualLastName>Anna Visser</individualLastName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="xaafff7d9cd38x30"/>
        <MD_Identification REF="xaafff7d9cd38x11"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>author</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="xaafff7d9cd38x32"><organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Waterschap Voorbeeld</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName></GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="xaafff7d9cd38x32"/>
        <MD_Identification REF="xaafff7d9cd38x11"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>custodian</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.CI_ResponsibleParty TID="xaafff7d9cd38x34">
        <individualLastName>Piet Bos</individualLastName>
        <organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Kaartwinkel</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName>
        <positionName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Verkoper</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></positionName>
      </GM03_2_1Core.Core.CI_ResponsibleParty>
      <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
        <pointOfContact REF="xaafff7d9cd38x34"/>
        <MD_Identification REF="xaafff7d9cd38x11"/>
        <role><GM03_2_1Core.Core.CI_RoleCode_><value>distributor</value></GM03_2_1Core.Core.CI_RoleCode_></role>
      </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <GM03_2_1Core.Core.DQ_DataQuality TID="xaafff7d9cd38x36"><MD_Metadata REF="xaafff7d9cd38x7"/></GM03_2_1Core.Core.DQ_DataQuality>
      <GM03_2_1Core.Core.DQ_Scope TID="xaafff7d9cd38x37">
        <level>dataset</level>
        <DQ_DataQuality REF="xaafff7d9cd38x36"/>
      </GM03_2_1Core.Core.DQ_Scope>
      <GM03_2_1Core.Core.LI_Lineage TID="xaafff7d9cd38x38">
        <statement><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Traced from air photographs.</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></statement>
        <DQ_DataQuality REF="xaafff7d9cd38x36"/>
      </GM03_2_1Core.Core.LI_Lineage>
    </GM03_2_1Core.Core>
  </DATASECTION>
</TRANSFER>
