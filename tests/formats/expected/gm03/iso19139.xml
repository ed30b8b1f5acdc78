<gmd:MD_Metadata xmlns:gmd="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <gmd:fileIdentifier><gco:CharacterString>gm03-identifier</gco:CharacterString></gmd:fileIdentifier>
  <gmd:characterSet><gmd:MD_CharacterSetCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_CharacterSetCode" codeListValue="utf8">utf8</gmd:MD_CharacterSetCode></gmd:characterSet>
  <gmd:hierarchyLevel><gmd:MD_ScopeCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_ScopeCode" codeListValue="series">series</gmd:MD_ScopeCode></gmd:hierarchyLevel>
  <gmd:contact>
    <gmd:CI_ResponsibleParty>
      <gmd:organisationName><gco:CharacterString>Metadata organisation</gco:CharacterString></gmd:organisationName>
      <gmd:role><gmd:CI_RoleCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#CI_RoleCode" codeListValue="pointOfContact">pointOfContact</gmd:CI_RoleCode></gmd:role>
    </gmd:CI_ResponsibleParty>
  </gmd:contact>
  <gmd:dateStamp><gco:Date>2019-05-06</gco:Date></gmd:dateStamp>
  <gmd:metadataStandardName><gco:CharacterString>ISO 19115</gco:CharacterString></gmd:metadataStandardName>
  <gmd:locale>
    <gmd:PT_Locale id="DE">
      <gmd:languageCode><gmd:LanguageCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#LanguageCode" codeListValue="ger">ger</gmd:LanguageCode></gmd:languageCode>
      <gmd:characterEncoding><gmd:MD_CharacterSetCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_CharacterSetCode" codeListValue="utf8">utf8</gmd:MD_CharacterSetCode></gmd:characterEncoding>
    </gmd:PT_Locale>
  </gmd:locale>
  <gmd:locale>
    <gmd:PT_Locale id="FR">
      <gmd:languageCode><gmd:LanguageCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#LanguageCode" codeListValue="fre">fre</gmd:LanguageCode></gmd:languageCode>
      <gmd:characterEncoding><gmd:MD_CharacterSetCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_CharacterSetCode" codeListValue="utf8">utf8</gmd:MD_CharacterSetCode></gmd:characterEncoding>
    </gmd:PT_Locale>
  </gmd:locale>
  <gmd:referenceSystemInfo><gmd:MD_ReferenceSystem><gmd:referenceSystemIdentifier><gmd:RS_Identifier><gmd:code><gco:CharacterString>Reference system code</gco:CharacterString></gmd:code></gmd:RS_Identifier></gmd:referenceSystemIdentifier></gmd:MD_ReferenceSystem></gmd:referenceSystemInfo>
  <gmd:identificationInfo>
    <gmd:MD_DataIdentification>
      <gmd:citation>
        <gmd:CI_Citation>
          <gmd:title xsi:type="gmd:PT_FreeText_PropertyType">
            <gco:CharacterString>German title</gco:CharacterString>
            <gmd:PT_FreeText>
              <gmd:textGroup><gmd:LocalisedCharacterString locale="#DE">German title</gmd:LocalisedCharacterString></gmd:textGroup>
              <gmd:textGroup><gmd:LocalisedCharacterString locale="#FR">French title</gmd:LocalisedCharacterString></gmd:textGroup>
            </gmd:PT_FreeText>
          </gmd:title>
          <gmd:alternateTitle><gco:CharacterString>Alternative title text</gco:CharacterString></gmd:alternateTitle>
          <gmd:date>
            <gmd:CI_Date>
              <gmd:date><gco:Date>2014-03-02</gco:Date></gmd:date>
              <gmd:dateType><gmd:CI_DateTypeCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#CI_DateTypeCode" codeListValue="creation">creation</gmd:CI_DateTypeCode></gmd:dateType>
            </gmd:CI_Date>
          </gmd:date>
          <gmd:edition><gco:CharacterString>Edition text</gco:CharacterString></gmd:edition>
          <gmd:series><gmd:CI_Series><gmd:name><gco:CharacterString>Collective title</gco:CharacterString></gmd:name></gmd:CI_Series></gmd:series>
        </gmd:CI_Citation>
      </gmd:citation>
      <gmd:abstract xsi:type="gmd:PT_FreeText_PropertyType">
        <gco:CharacterString>German abstract</gco:CharacterString>
        <gmd:PT_FreeText>
          <gmd:textGroup><gmd:LocalisedCharacterString locale="#DE">German abstract</gmd:LocalisedCharacterString></gmd:textGroup>
          <gmd:textGroup><gmd:LocalisedCharacterString locale="#FR">French abstract</gmd:LocalisedCharacterString></gmd:textGroup>
        </gmd:PT_FreeText>
      </gmd:abstract>
      <gmd:purpose><gco:CharacterString>Purpose text</gco:CharacterString></gmd:purpose>
      <gmd:status><gmd:MD_ProgressCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_ProgressCode" codeListValue="required">required</gmd:MD_ProgressCode></gmd:status>
      <gmd:pointOfContact>
        <gmd:CI_ResponsibleParty>
          <gmd:individualName><gco:CharacterString>Forename Surname</gco:CharacterString></gmd:individualName>
          <gmd:organisationName xsi:type="gmd:PT_FreeText_PropertyType">
            <gco:CharacterString>German office</gco:CharacterString>
            <gmd:PT_FreeText>
              <gmd:textGroup><gmd:LocalisedCharacterString locale="#DE">German office</gmd:LocalisedCharacterString></gmd:textGroup>
              <gmd:textGroup><gmd:LocalisedCharacterString locale="#FR">French office</gmd:LocalisedCharacterString></gmd:textGroup>
            </gmd:PT_FreeText>
          </gmd:organisationName>
          <gmd:positionName><gco:CharacterString>Contact position</gco:CharacterString></gmd:positionName>
          <gmd:contactInfo>
            <gmd:CI_Contact>
              <gmd:phone><gmd:CI_Telephone><gmd:voice><gco:CharacterString>First telephone</gco:CharacterString></gmd:voice></gmd:CI_Telephone></gmd:phone>
              <gmd:address>
                <gmd:CI_Address>
                  <gmd:deliveryPoint><gco:CharacterString>Street name 12</gco:CharacterString></gmd:deliveryPoint>
                  <gmd:city><gco:CharacterString>Contact city</gco:CharacterString></gmd:city>
                  <gmd:postalCode><gco:CharacterString>Contact postcode</gco:CharacterString></gmd:postalCode>
                  <gmd:country><gco:CharacterString>CH</gco:CharacterString></gmd:country>
                  <gmd:electronicMailAddress><gco:CharacterString>contact@example.org</gco:CharacterString></gmd:electronicMailAddress>
                </gmd:CI_Address>
              </gmd:address>
              <gmd:onlineResource><gmd:CI_OnlineResource><gmd:linkage><gmd:URL>https://example.org/contact</gmd:URL></gmd:linkage></gmd:CI_OnlineResource></gmd:onlineResource>
            </gmd:CI_Contact>
          </gmd:contactInfo>
          <gmd:role><gmd:CI_RoleCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#CI_RoleCode" codeListValue="custodian">custodian</gmd:CI_RoleCode></gmd:role>
        </gmd:CI_ResponsibleParty>
      </gmd:pointOfContact>
      <gmd:pointOfContact>
        <gmd:CI_ResponsibleParty>
          <gmd:individualName><gco:CharacterString>Person with no role</gco:CharacterString></gmd:individualName>
          <gmd:role><gmd:CI_RoleCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#CI_RoleCode" codeListValue="pointOfContact">pointOfContact</gmd:CI_RoleCode></gmd:role>
        </gmd:CI_ResponsibleParty>
      </gmd:pointOfContact>
      <gmd:resourceMaintenance><gmd:MD_MaintenanceInformation><gmd:maintenanceAndUpdateFrequency><gmd:MD_MaintenanceFrequencyCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_MaintenanceFrequencyCode" codeListValue="continual">continual</gmd:MD_MaintenanceFrequencyCode></gmd:maintenanceAndUpdateFrequency></gmd:MD_MaintenanceInformation></gmd:resourceMaintenance>
      <gmd:descriptiveKeywords>
        <gmd:MD_Keywords>
          <gmd:keyword><gco:CharacterString>Theme keyword</gco:CharacterString></gmd:keyword>
          <gmd:type><gmd:MD_KeywordTypeCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_KeywordTypeCode" codeListValue="theme">theme</gmd:MD_KeywordTypeCode></gmd:type>
        </gmd:MD_Keywords>
      </gmd:descriptiveKeywords>
      <gmd:descriptiveKeywords>
        <gmd:MD_Keywords>
          <gmd:keyword><gco:CharacterString>Place keyword</gco:CharacterString></gmd:keyword>
          <gmd:keyword><gco:CharacterString>Place code</gco:CharacterString></gmd:keyword>
          <gmd:type><gmd:MD_KeywordTypeCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_KeywordTypeCode" codeListValue="place">place</gmd:MD_KeywordTypeCode></gmd:type>
        </gmd:MD_Keywords>
      </gmd:descriptiveKeywords>
      <gmd:descriptiveKeywords>
        <gmd:MD_Keywords>
          <gmd:keyword><gco:CharacterString>Temporal keyword</gco:CharacterString></gmd:keyword>
          <gmd:type><gmd:MD_KeywordTypeCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_KeywordTypeCode" codeListValue="temporal">temporal</gmd:MD_KeywordTypeCode></gmd:type>
        </gmd:MD_Keywords>
      </gmd:descriptiveKeywords>
      <gmd:resourceConstraints>
        <gmd:MD_LegalConstraints>
          <gmd:accessConstraints><gmd:MD_RestrictionCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_RestrictionCode" codeListValue="otherRestrictions">otherRestrictions</gmd:MD_RestrictionCode></gmd:accessConstraints>
          <gmd:accessConstraints><gmd:MD_RestrictionCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_RestrictionCode" codeListValue="license">license</gmd:MD_RestrictionCode></gmd:accessConstraints>
          <gmd:otherConstraints><gco:CharacterString>Other constraint text</gco:CharacterString></gmd:otherConstraints>
        </gmd:MD_LegalConstraints>
      </gmd:resourceConstraints>
      <gmd:resourceConstraints><gmd:MD_LegalConstraints><gmd:useLimitation><gco:CharacterString>Use limitation text</gco:CharacterString></gmd:useLimitation></gmd:MD_LegalConstraints></gmd:resourceConstraints>
      <gmd:spatialRepresentationType><gmd:MD_SpatialRepresentationTypeCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_SpatialRepresentationTypeCode" codeListValue="vector">vector</gmd:MD_SpatialRepresentationTypeCode></gmd:spatialRepresentationType>
      <gmd:language><gco:CharacterString>de</gco:CharacterString></gmd:language>
      <gmd:topicCategory><gmd:MD_TopicCategoryCode>planningCadastre</gmd:MD_TopicCategoryCode></gmd:topicCategory>
      <gmd:extent>
        <gmd:EX_Extent>
          <gmd:description><gco:CharacterString>Extent description</gco:CharacterString></gmd:description>
          <gmd:geographicElement>
            <gmd:EX_GeographicBoundingBox>
              <gmd:westBoundLongitude><gco:Decimal>7.125</gco:Decimal></gmd:westBoundLongitude>
              <gmd:eastBoundLongitude><gco:Decimal>9.75</gco:Decimal></gmd:eastBoundLongitude>
              <gmd:southBoundLatitude><gco:Decimal>46.25</gco:Decimal></gmd:southBoundLatitude>
              <gmd:northBoundLatitude><gco:Decimal>47.5</gco:Decimal></gmd:northBoundLatitude>
            </gmd:EX_GeographicBoundingBox>
          </gmd:geographicElement>
          <gmd:temporalElement>
            <gmd:EX_TemporalExtent>
              <gmd:extent>
                <gml:TimePeriod gml:id="t7fec6c7ada40-1">
                  <gml:beginPosition>2001-02-03</gml:beginPosition>
                  <gml:endPosition>2004-05-06</gml:endPosition>
                </gml:TimePeriod>
              </gmd:extent>
            </gmd:EX_TemporalExtent>
          </gmd:temporalElement>
        </gmd:EX_Extent>
      </gmd:extent>
      <gmd:supplementalInformation><gco:CharacterString>Supplemental text</gco:CharacterString></gmd:supplementalInformation>
    </gmd:MD_DataIdentification>
  </gmd:identificationInfo>
  <gmd:distributionInfo>
    <gmd:MD_Distribution>
      <gmd:distributionFormat>
        <gmd:MD_Format>
          <gmd:name><gco:CharacterString>Format name</gco:CharacterString></gmd:name>
          <gmd:version gco:nilReason="unknown"/>
        </gmd:MD_Format>
      </gmd:distributionFormat>
      <gmd:transferOptions>
        <gmd:MD_DigitalTransferOptions>
          <gmd:onLine><gmd:CI_OnlineResource><gmd:linkage><gmd:URL>https://example.org/dataset</gmd:URL></gmd:linkage></gmd:CI_OnlineResource></gmd:onLine>
          <gmd:onLine>
            <gmd:CI_OnlineResource>
              <gmd:linkage><gmd:URL>https://example.org/download</gmd:URL></gmd:linkage>
              <gmd:name><gco:CharacterString>Download link</gco:CharacterString></gmd:name>
            </gmd:CI_OnlineResource>
          </gmd:onLine>
        </gmd:MD_DigitalTransferOptions>
      </gmd:transferOptions>
    </gmd:MD_Distribution>
  </gmd:distributionInfo>
  <gmd:dataQualityInfo>
    <gmd:DQ_DataQuality>
      <gmd:scope><gmd:DQ_Scope><gmd:level><gmd:MD_ScopeCode codeList="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_ScopeCode" codeListValue="series">series</gmd:MD_ScopeCode></gmd:level></gmd:DQ_Scope></gmd:scope>
      <gmd:lineage>
        <gmd:LI_Lineage>
          <gmd:statement xsi:type="gmd:PT_FreeText_PropertyType">
            <gco:CharacterString>German lineage</gco:CharacterString>
            <gmd:PT_FreeText>
              <gmd:textGroup><gmd:LocalisedCharacterString locale="#DE">German lineage</gmd:LocalisedCharacterString></gmd:textGroup>
              <gmd:textGroup><gmd:LocalisedCharacterString locale="#FR">French lineage</gmd:LocalisedCharacterString></gmd:textGroup>
            </gmd:PT_FreeText>
          </gmd:statement>
        </gmd:LI_Lineage>
      </gmd:lineage>
    </gmd:DQ_DataQuality>
  </gmd:dataQualityInfo>
</gmd:MD_Metadata>
