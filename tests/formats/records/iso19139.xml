<?xml version="1.0" encoding="UTF-8"?>
<MD_Metadata xmlns="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco" xmlns:gml="http://www.opengis.net/gml/3.2">
  <fileIdentifier><gco:CharacterString>iso-identifier</gco:CharacterString></fileIdentifier>
  <parentIdentifier><gco:CharacterString>Parent identifier</gco:CharacterString></parentIdentifier>
  <hierarchyLevel><MD_ScopeCode codeList="#MD_ScopeCode" codeListValue="series"/></hierarchyLevel>
  <contact><CI_ResponsibleParty><organisationName><gco:CharacterString>Metadata organisation</gco:CharacterString></organisationName><role><CI_RoleCode codeList="#CI_RoleCode" codeListValue="author"/></role></CI_ResponsibleParty></contact>
  <dateStamp><gco:DateTime>2021-10-11T09:30:00</gco:DateTime></dateStamp>
  <dataSetURI><gco:CharacterString>https://example.org/dataset</gco:CharacterString></dataSetURI>
  <referenceSystemInfo><MD_ReferenceSystem><referenceSystemIdentifier><RS_Identifier><code><gco:CharacterString>Reference system code</gco:CharacterString></code></RS_Identifier></referenceSystemIdentifier></MD_ReferenceSystem></referenceSystemInfo>
  <identificationInfo><MD_DataIdentification>
    <citation><CI_Citation>
      <title><gco:CharacterString>Title text</gco:CharacterString></title>
      <alternateTitle><gco:CharacterString>Alternative title text</gco:CharacterString></alternateTitle>
      <date><CI_Date><date><gco:Date>2015-06-07</gco:Date></date><dateType><CI_DateTypeCode codeList="#CI_DateTypeCode" codeListValue="revision"/></dateType></CI_Date></date>
      <date><CI_Date><date><gco:Date>2011</gco:Date></date><dateType><CI_DateTypeCode codeList="#CI_DateTypeCode" codeListValue="creation"/></dateType></CI_Date></date>
      <date><CI_Date><date><gco:Date>2013-04</gco:Date></date><dateType><CI_DateTypeCode codeList="#CI_DateTypeCode" codeListValue="publication"/></dateType></CI_Date></date>
      <edition><gco:CharacterString>Edition text</gco:CharacterString></edition>
      <citedResponsibleParty><CI_ResponsibleParty><organisationName><gco:CharacterString>Originator organisation</gco:CharacterString></organisationName><role><CI_RoleCode codeList="#CI_RoleCode" codeListValue="originator"/></role></CI_ResponsibleParty></citedResponsibleParty>
      <citedResponsibleParty><CI_ResponsibleParty><individualName><gco:CharacterString>Publisher person</gco:CharacterString></individualName><role><CI_RoleCode codeList="#CI_RoleCode" codeListValue="publisher"/></role></CI_ResponsibleParty></citedResponsibleParty>
      <presentationForm><CI_PresentationFormCode codeList="#CI_PresentationFormCode" codeListValue="mapDigital"/></presentationForm>
      <series><CI_Series><name><gco:CharacterString>Series name</gco:CharacterString></name></CI_Series></series>
      <otherCitationDetails><gco:CharacterString>Other citation text</gco:CharacterString></otherCitationDetails>
      <collectiveTitle><gco:CharacterString>Collective title</gco:CharacterString></collectiveTitle>
    </CI_Citation></citation>
    <abstract><gco:CharacterString>Abstract text</gco:CharacterString></abstract>
    <purpose><gco:CharacterString>Purpose text</gco:CharacterString></purpose>
    <status><MD_ProgressCode codeList="#MD_ProgressCode" codeListValue="underDevelopment"/></status>
    <pointOfContact><CI_ResponsibleParty>
      <individualName><gco:CharacterString>Contact person</gco:CharacterString></individualName>
      <organisationName><gco:CharacterString>Contact organisation</gco:CharacterString></organisationName>
      <positionName><gco:CharacterString>Contact position</gco:CharacterString></positionName>
      <contactInfo><CI_Contact>
        <phone><CI_Telephone><voice><gco:CharacterString>Contact telephone</gco:CharacterString></voice><facsimile><gco:CharacterString>Contact fax</gco:CharacterString></facsimile></CI_Telephone></phone>
        <address><CI_Address>
          <deliveryPoint><gco:CharacterString>First address line</gco:CharacterString></deliveryPoint>
          <deliveryPoint><gco:CharacterString>Second address line</gco:CharacterString></deliveryPoint>
          <city><gco:CharacterString>Contact city</gco:CharacterString></city>
          <administrativeArea><gco:CharacterString>Contact state</gco:CharacterString></administrativeArea>
          <postalCode><gco:CharacterString>Contact postcode</gco:CharacterString></postalCode>
          <country><gco:CharacterString>Contact country</gco:CharacterString></country>
          <electronicMailAddress><gco:CharacterString>contact@example.org</gco:CharacterString></electronicMailAddress>
        </CI_Address></address>
        <onlineResource><CI_OnlineResource><linkage><URL>https://example.org/contact</URL></linkage></CI_OnlineResource></onlineResource>
        <hoursOfService><gco:CharacterString>Hours text</gco:CharacterString></hoursOfService>
      </CI_Contact></contactInfo>
      <role><CI_RoleCode codeList="#CI_RoleCode" codeListValue="pointOfContact"/></role>
    </CI_ResponsibleParty></pointOfContact>
    <resourceMaintenance><MD_MaintenanceInformation><maintenanceAndUpdateFrequency><MD_MaintenanceFrequencyCode codeList="#MD_MaintenanceFrequencyCode" codeListValue="notPlanned"/></maintenanceAndUpdateFrequency></MD_MaintenanceInformation></resourceMaintenance>
    <graphicOverview><MD_BrowseGraphic>
      <fileName><gco:CharacterString>sample.png</gco:CharacterString></fileName>
      <fileDescription><gco:CharacterString>Sample description</gco:CharacterString></fileDescription>
      <fileType><gco:CharacterString>Sample type</gco:CharacterString></fileType>
    </MD_BrowseGraphic></graphicOverview>
    <resourceFormat><MD_Format><name><gco:CharacterString>Resource format</gco:CharacterString></name><version/></MD_Format></resourceFormat>
    <descriptiveKeywords><MD_Keywords>
      <keyword><gco:CharacterString>First keyword</gco:CharacterString></keyword>
      <keyword><gco:CharacterString>Second keyword</gco:CharacterString></keyword>
      <thesaurusName><CI_Citation><title><gco:CharacterString>Theme thesaurus</gco:CharacterString></title><date/></CI_Citation></thesaurusName>
    </MD_Keywords></descriptiveKeywords>
    <descriptiveKeywords><MD_Keywords>
      <keyword><gco:CharacterString>Place keyword</gco:CharacterString></keyword>
      <type><MD_KeywordTypeCode codeList="#MD_KeywordTypeCode" codeListValue="place"/></type>
      <thesaurusName><CI_Citation><title><gco:CharacterString>Place thesaurus</gco:CharacterString></title><date/></CI_Citation></thesaurusName>
    </MD_Keywords></descriptiveKeywords>
    <descriptiveKeywords><MD_Keywords>
      <keyword><gco:CharacterString>Temporal keyword</gco:CharacterString></keyword>
      <type><MD_KeywordTypeCode codeList="#MD_KeywordTypeCode" codeListValue="temporal"/></type>
      <thesaurusName><CI_Citation><title><gco:CharacterString>Temporal thesaurus</gco:CharacterString></title><date/></CI_Citation></thesaurusName>
    </MD_Keywords></descriptiveKeywords>
    <resourceConstraints><MD_LegalConstraints>
      <useLimitation><gco:CharacterString>Use limitation text</gco:CharacterString></useLimitation>
      <accessConstraints><MD_RestrictionCode codeList="#MD_RestrictionCode" codeListValue="copyright"/></accessConstraints>
      <useConstraints><MD_RestrictionCode codeList="#MD_RestrictionCode" codeListValue="patentPending"/></useConstraints>
      <otherConstraints><gco:CharacterString>Other constraint text</gco:CharacterString></otherConstraints>
    </MD_LegalConstraints></resourceConstraints>
    <aggregationInfo><MD_AggregateInformation>
      <aggregateDataSetName><CI_Citation><title><gco:CharacterString>Related title</gco:CharacterString></title><date/></CI_Citation></aggregateDataSetName>
      <associationType/>
    </MD_AggregateInformation></aggregationInfo>
    <spatialRepresentationType><MD_SpatialRepresentationTypeCode codeList="#MD_SpatialRepresentationTypeCode" codeListValue="textTable"/></spatialRepresentationType>
    <spatialResolution><MD_Resolution><equivalentScale><MD_RepresentativeFraction>
      <denominator><gco:Integer>50000</gco:Integer></denominator>
    </MD_RepresentativeFraction></equivalentScale></MD_Resolution></spatialResolution>
    <language><gco:CharacterString>fra</gco:CharacterString></language>
    <topicCategory><MD_TopicCategoryCode>inlandWaters</MD_TopicCategoryCode></topicCategory>
    <topicCategory><MD_TopicCategoryCode>environment</MD_TopicCategoryCode></topicCategory>
    <extent><EX_Extent>
      <description><gco:CharacterString>Extent description</gco:CharacterString></description>
      <geographicElement><EX_GeographicBoundingBox>
        <westBoundLongitude><gco:Decimal>5.5</gco:Decimal></westBoundLongitude>
        <eastBoundLongitude><gco:Decimal>10.25</gco:Decimal></eastBoundLongitude>
        <southBoundLatitude><gco:Decimal>45.75</gco:Decimal></southBoundLatitude>
        <northBoundLatitude><gco:Decimal>47.875</gco:Decimal></northBoundLatitude>
      </EX_GeographicBoundingBox></geographicElement>
      <geographicElement><EX_GeographicBoundingBox>
        <extentTypeCode><gco:Boolean>false</gco:Boolean></extentTypeCode>
        <westBoundLongitude><gco:Decimal>6</gco:Decimal></westBoundLongitude>
        <eastBoundLongitude><gco:Decimal>7</gco:Decimal></eastBoundLongitude>
        <southBoundLatitude><gco:Decimal>46</gco:Decimal></southBoundLatitude>
        <northBoundLatitude><gco:Decimal>47</gco:Decimal></northBoundLatitude>
      </EX_GeographicBoundingBox></geographicElement>
      <geographicElement><EX_GeographicDescription><geographicIdentifier><MD_Identifier><code><gco:CharacterString>Place code</gco:CharacterString></code></MD_Identifier></geographicIdentifier></EX_GeographicDescription></geographicElement>
      <temporalElement><EX_TemporalExtent><extent><gml:TimePeriod gml:id="period">
        <gml:beginPosition>1998-02</gml:beginPosition><gml:endPosition>2000-02</gml:endPosition>
      </gml:TimePeriod></extent></EX_TemporalExtent></temporalElement>
      <temporalElement><EX_TemporalExtent><extent><gml:TimeInstant gml:id="instant">
        <gml:timePosition>1965-07-08</gml:timePosition>
      </gml:TimeInstant></extent></EX_TemporalExtent></temporalElement>
    </EX_Extent></extent>
    <supplementalInformation><gco:CharacterString>Supplemental text</gco:CharacterString></supplementalInformation>
  </MD_DataIdentification></identificationInfo>
  <distributionInfo><MD_Distribution>
    <distributionFormat><MD_Format><name><gco:CharacterString>Distribution format</gco:CharacterString></name><version/></MD_Format></distributionFormat>
    <distributor><MD_Distributor>
      <distributorContact><CI_ResponsibleParty><organisationName><gco:CharacterString>Distributor organisation</gco:CharacterString></organisationName><role><CI_RoleCode codeList="#CI_RoleCode" codeListValue="owner"/></role></CI_ResponsibleParty></distributorContact>
      <distributionOrderProcess><MD_StandardOrderProcess><fees><gco:CharacterString>Fees text</gco:CharacterString></fees><orderingInstructions><gco:CharacterString>Ordering text</gco:CharacterString></orderingInstructions></MD_StandardOrderProcess></distributionOrderProcess>
      <distributorFormat><MD_Format><name><gco:CharacterString>Distributor format</gco:CharacterString></name><version/></MD_Format></distributorFormat>
      <distributorTransferOptions><MD_DigitalTransferOptions>
        <onLine><CI_OnlineResource><linkage><URL>https://example.org/distributor</URL></linkage><name><gco:CharacterString>Distributor link</gco:CharacterString></name></CI_OnlineResource></onLine>
        <offLine><MD_Medium><name><MD_MediumNameCode codeList="#MD_MediumNameCode" codeListValue="dvdRom"/></name></MD_Medium></offLine>
      </MD_DigitalTransferOptions></distributorTransferOptions>
    </MD_Distributor></distributor>
    <transferOptions><MD_DigitalTransferOptions>
      <onLine><CI_OnlineResource><linkage><URL>https://example.org/download</URL></linkage><name><gco:CharacterString>Download link</gco:CharacterString></name></CI_OnlineResource></onLine>
      <offLine><MD_Medium><name><MD_MediumNameCode codeList="#MD_MediumNameCode" codeListValue="hardcopy"/></name></MD_Medium></offLine>
    </MD_DigitalTransferOptions></transferOptions>
  </MD_Distribution></distributionInfo>
  <dataQualityInfo><DQ_DataQuality>
    <scope/>
    <lineage><LI_Lineage>
      <statement><gco:CharacterString>Lineage statement</gco:CharacterString></statement>
      <processStep><LI_ProcessStep><description><gco:CharacterString>Process description</gco:CharacterString></description></LI_ProcessStep></processStep>
      <source><LI_Source><description><gco:CharacterString>Source description</gco:CharacterString></description></LI_Source></source>
    </LI_Lineage></lineage>
  </DQ_DataQuality></dataQualityInfo>
</MD_Metadata>
