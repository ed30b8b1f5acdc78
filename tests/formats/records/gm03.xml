<?xml version="1.0" encoding="UTF-8"?>
<TRANSFER xmlns="http://www.interlis.ch/INTERLIS2.3">
  <DATASECTION><GM03_2_1Core.Core BID="basket">
    <GM03_2_1Core.Core.MD_Metadata TID="metadata">
      <fileIdentifier>gm03-identifier</fileIdentifier><dateStamp>2019-05-06</dateStamp>
      <dataSetURI>https://example.org/dataset</dataSetURI>
      <hierarchyLevel><GM03_2_1Core.Core.MD_ScopeCode_><value>series</value></GM03_2_1Core.Core.MD_ScopeCode_></hierarchyLevel>
    </GM03_2_1Core.Core.MD_Metadata>
    <GM03_2_1Core.Core.CI_Citation TID="citation">
      <title><GM03_2_1Core.Core.PT_FreeText><textGroup>
        <GM03_2_1Core.Core.PT_Group><language>de</language><plainText>German title</plainText></GM03_2_1Core.Core.PT_Group>
        <GM03_2_1Core.Core.PT_Group><language>fr</language><plainText>French title</plainText></GM03_2_1Core.Core.PT_Group>
        <GM03_2_1Core.Core.PT_Group><language>it</language><plainText></plainText></GM03_2_1Core.Core.PT_Group>
      </textGroup></GM03_2_1Core.Core.PT_FreeText></title>
      <alternateTitle><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Alternative title text</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></alternateTitle>
      <edition>Edition text</edition>
      <collectiveTitle><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Collective title</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></collectiveTitle>
    </GM03_2_1Core.Core.CI_Citation>
    <GM03_2_1Core.Core.CI_Date TID="date">
      <date>2014-03-02</date><dateType>creation</dateType>
      <CI_Citation REF="citation"/>
    </GM03_2_1Core.Core.CI_Date>
    <GM03_2_1Core.Core.CI_Date TID="other-date">
      <date>1950-01-01</date><dateType>publication</dateType>
      <CI_Citation REF="absent"/>
    </GM03_2_1Core.Core.CI_Date>
    <GM03_2_1Core.Core.MD_DataIdentification TID="about">
      <abstract><GM03_2_1Core.Core.PT_FreeText><textGroup>
        <GM03_2_1Core.Core.PT_Group><language>de</language><plainText>German abstract</plainText></GM03_2_1Core.Core.PT_Group>
        <GM03_2_1Core.Core.PT_Group><language>fr</language><plainText>French abstract</plainText></GM03_2_1Core.Core.PT_Group>
      </textGroup></GM03_2_1Core.Core.PT_FreeText></abstract>
      <purpose><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Purpose text</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></purpose>
      <status><GM03_2_1Core.Core.MD_ProgressCode_><value>required</value></GM03_2_1Core.Core.MD_ProgressCode_></status>
      <supplementalInformation><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Supplemental text</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></supplementalInformation>
      <spatialRepresentationType><GM03_2_1Core.Core.MD_SpatialRepresentationTypeCode_><value>vector</value></GM03_2_1Core.Core.MD_SpatialRepresentationTypeCode_></spatialRepresentationType>
      <citation REF="citation"/>
      <language><CodeISO.LanguageCodeISO_><value>de</value></CodeISO.LanguageCodeISO_></language>
      <topicCategory><GM03_2_1Core.Core.MD_TopicCategoryCode_><value>planningCadastre.planningCadastre_Planning</value></GM03_2_1Core.Core.MD_TopicCategoryCode_></topicCategory>
    </GM03_2_1Core.Core.MD_DataIdentification>
    <GM03_2_1Core.Core.MD_Format TID="format">
      <name>Format name</name>
    </GM03_2_1Core.Core.MD_Format>
    <GM03_2_1Core.Core.LI_Lineage TID="lineage">
      <statement><GM03_2_1Core.Core.PT_FreeText><textGroup>
        <GM03_2_1Core.Core.PT_Group><language>de</language><plainText>German lineage</plainText></GM03_2_1Core.Core.PT_Group>
        <GM03_2_1Core.Core.PT_Group><language>fr</language><plainText>French lineage</plainText></GM03_2_1Core.Core.PT_Group>
      </textGroup></GM03_2_1Core.Core.PT_FreeText></statement>
    </GM03_2_1Core.Core.LI_Lineage>
    <GM03_2_1Core.Core.EX_Extent TID="extent">
      <description><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Extent description</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></description>
    </GM03_2_1Core.Core.EX_Extent>
    <GM03_2_1Core.Core.MD_LegalConstraints TID="constraints">
      <useLimitation><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Use limitation text</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></useLimitation>
      <accessConstraints><GM03_2_1Core.Core.MD_RestrictionCode_><value>license</value></GM03_2_1Core.Core.MD_RestrictionCode_></accessConstraints>
      <otherConstraints><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Other constraint text</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></otherConstraints>
    </GM03_2_1Core.Core.MD_LegalConstraints>
    <GM03_2_1Core.Core.MD_MaintenanceInformation TID="maintenance">
      <maintenanceAndUpdateFrequency>continual</maintenanceAndUpdateFrequency>
    </GM03_2_1Core.Core.MD_MaintenanceInformation>
    <GM03_2_1Core.Core.MD_Keywords TID="theme">
      <type>theme</type>
      <keyword><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Theme keyword</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></keyword>
    </GM03_2_1Core.Core.MD_Keywords>
    <GM03_2_1Core.Core.MD_Keywords TID="place">
      <type>place</type>
      <keyword><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Place keyword</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></keyword>
    </GM03_2_1Core.Core.MD_Keywords>
    <GM03_2_1Core.Core.MD_Keywords TID="temporal">
      <type>temporal</type>
      <keyword><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Temporal keyword</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></keyword>
    </GM03_2_1Core.Core.MD_Keywords>
    <GM03_2_1Core.Core.CI_Address TID="address">
      <streetName>Street name</streetName><streetNumber>12</streetNumber>
      <postalCode>Contact postcode</postalCode><city>Contact city</city><country>CH</country>
    </GM03_2_1Core.Core.CI_Address>
    <GM03_2_1Core.Core.CI_ResponsibleParty TID="party">
      <individualFirstName>Forename</individualFirstName><individualLastName>Surname</individualLastName>
      <electronicalMailAddress><GM03_2_1Core.Core.URL_><value>contact@example.org</value></GM03_2_1Core.Core.URL_></electronicalMailAddress>
      <organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup>
        <GM03_2_1Core.Core.PT_Group><language>de</language><plainText>German office</plainText></GM03_2_1Core.Core.PT_Group>
        <GM03_2_1Core.Core.PT_Group><language>fr</language><plainText>French office</plainText></GM03_2_1Core.Core.PT_Group>
      </textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName>
      <positionName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Contact position</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></positionName>
      <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/contact</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
      <address REF="address"/>
    </GM03_2_1Core.Core.CI_ResponsibleParty>
    <GM03_2_1Core.Core.CI_Telephone TID="first">
      <number>First telephone</number>
      <CI_ResponsibleParty REF="party"/>
    </GM03_2_1Core.Core.CI_Telephone>
    <GM03_2_1Core.Core.CI_Telephone TID="second">
      <number>Second telephone</number>
      <CI_ResponsibleParty REF="party"/>
    </GM03_2_1Core.Core.CI_Telephone>
    <GM03_2_1Core.Core.CI_ResponsibleParty TID="keeper">
      <organisationName><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Metadata organisation</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></organisationName>
    </GM03_2_1Core.Core.CI_ResponsibleParty>
    <GM03_2_1Core.Core.CI_ResponsibleParty TID="roleless">
      <individualLastName>Person with no role</individualLastName>
    </GM03_2_1Core.Core.CI_ResponsibleParty>
    <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <pointOfContact REF="party"/>
      <role><GM03_2_1Core.Core.CI_RoleCode_><value>custodian</value></GM03_2_1Core.Core.CI_RoleCode_></role>
    </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
    <GM03_2_1Core.Core.MD_IdentificationpointOfContact>
      <pointOfContact REF="roleless"/>
    </GM03_2_1Core.Core.MD_IdentificationpointOfContact>
    <GM03_2_1Core.Core.MD_Metadatacontact>
      <contact REF="keeper"/>
      <role><GM03_2_1Core.Core.CI_RoleCode_><value>author</value></GM03_2_1Core.Core.CI_RoleCode_></role>
    </GM03_2_1Core.Core.MD_Metadatacontact>
    <GM03_2_1Core.Core.RS_Identifier TID="code">
      <code><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Reference system code</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></code>
    </GM03_2_1Core.Core.RS_Identifier>
    <GM03_2_1Core.Core.MD_ReferenceSystem TID="system">
      <referenceSystemIdentifier REF="code"/>
    </GM03_2_1Core.Core.MD_ReferenceSystem>
    <GM03_2_1Core.Core.CI_OnlineResource TID="link">
      <name><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Download link</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></name>
      <linkage><GM03_2_1Core.Core.PT_FreeURL><URLGroup><GM03_2_1Core.Core.PT_URLGroup><plainURL>https://example.org/download</plainURL></GM03_2_1Core.Core.PT_URLGroup></URLGroup></GM03_2_1Core.Core.PT_FreeURL></linkage>
    </GM03_2_1Core.Core.CI_OnlineResource>
    <GM03_2_1Core.Core.EX_GeographicBoundingBox TID="box">
      <northBoundLatitude>47.5</northBoundLatitude><southBoundLatitude>46.25</southBoundLatitude>
      <eastBoundLongitude>9.75</eastBoundLongitude><westBoundLongitude>7.125</westBoundLongitude>
    </GM03_2_1Core.Core.EX_GeographicBoundingBox>
    <GM03_2_1Core.Core.EX_GeographicBoundingBox TID="hole">
      <extentTypeCode>false</extentTypeCode>
      <northBoundLatitude>47</northBoundLatitude><southBoundLatitude>46.5</southBoundLatitude>
      <eastBoundLongitude>9</eastBoundLongitude><westBoundLongitude>8</westBoundLongitude>
    </GM03_2_1Core.Core.EX_GeographicBoundingBox>
    <GM03_2_1Core.Core.MD_Identifier TID="place-code">
      <code><GM03_2_1Core.Core.PT_FreeText><textGroup><GM03_2_1Core.Core.PT_Group><plainText>Place code</plainText></GM03_2_1Core.Core.PT_Group></textGroup></GM03_2_1Core.Core.PT_FreeText></code>
    </GM03_2_1Core.Core.MD_Identifier>
    <GM03_2_1Core.Core.EX_GeographicDescription TID="named">
      <geographicIdentifier REF="place-code"/>
    </GM03_2_1Core.Core.EX_GeographicDescription>
    <GM03_2_1Core.Core.EX_TemporalExtent TID="time">
      <extent><GM03_2_1Core.Core.TM_Primitive><begin>2001-02-03T00:00:00</begin><end>2004-05-06T00:00:00</end></GM03_2_1Core.Core.TM_Primitive></extent>
    </GM03_2_1Core.Core.EX_TemporalExtent>
  </GM03_2_1Core.Core></DATASECTION>
</TRANSFER>
