<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented dataset and invented people, over a real place. -->
<MD_Metadata xmlns="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco">
  <fileIdentifier><gco:CharacterString>glacier</gco:CharacterString></fileIdentifier>
  <language><gco:CharacterString>ger</gco:CharacterString></language>
  <contact><CI_ResponsibleParty>
    <individualName><gco:CharacterString>Reto Schreiber</gco:CharacterString></individualName>
    <organisationName><gco:CharacterString>Katalogstelle</gco:CharacterString></organisationName>
  </CI_ResponsibleParty></contact>
  <dateStamp><gco:Date>2022-03-04</gco:Date></dateStamp>
  <dataSetURI><gco:CharacterString>https://example.org/glacier</gco:CharacterString></dataSetURI>
  <identificationInfo><MD_DataIdentification>
    <citation><CI_Citation>
      <title>
        <gco:CharacterString>Zungen der Gletscher</gco:CharacterString>
        <PT_FreeText><textGroup><LocalisedCharacterString locale="#FR">Langues des glaciers</LocalisedCharacterString></textGroup></PT_FreeText>
      </title>
      <date><CI_Date>
        <date><gco:Date>2015-06-07</gco:Date></date>
        <dateType><CI_DateTypeCode codeListValue="creation"/></dateType>
      </CI_Date></date>
      <date><CI_Date>
        <date><gco:Date>2019-08-09</gco:Date></date>
        <dateType><CI_DateTypeCode codeListValue="publication"/></dateType>
      </CI_Date></date>
    </CI_Citation></citation>
    <abstract><gco:CharacterString>Umrisse für jeden Herbst</gco:CharacterString></abstract>
    <purpose><gco:CharacterString>Schwund messen</gco:CharacterString></purpose>
    <pointOfContact><CI_ResponsibleParty>
      <individualName><gco:CharacterString>Anna Firn</gco:CharacterString></individualName>
      <organisationName><gco:CharacterString>Société des névés</gco:CharacterString></organisationName>
      <positionName><gco:CharacterString>Leiterin</gco:CharacterString></positionName>
      <role><CI_RoleCode codeListValue="owner"/></role>
    </CI_ResponsibleParty></pointOfContact>
    <descriptiveKeywords><MD_Keywords><keyword><gco:CharacterString>Eis</gco:CharacterString></keyword></MD_Keywords></descriptiveKeywords>
    <language><gco:CharacterString>ger</gco:CharacterString></language>
    <topicCategory><MD_TopicCategoryCode>inlandWaters</MD_TopicCategoryCode></topicCategory>
    <topicCategory><MD_TopicCategoryCode>snow</MD_TopicCategoryCode></topicCategory>
    <extent><EX_Extent>
      <description><gco:CharacterString>Oberhalb der Waldgrenze</gco:CharacterString></description>
      <geographicElement><EX_GeographicBoundingBox>
        <westBoundLongitude><gco:Decimal>6.5</gco:Decimal></westBoundLongitude>
        <eastBoundLongitude><gco:Decimal>9</gco:Decimal></eastBoundLongitude>
        <southBoundLatitude><gco:Decimal>46</gco:Decimal></southBoundLatitude>
        <northBoundLatitude><gco:Decimal>47.5</gco:Decimal></northBoundLatitude>
      </EX_GeographicBoundingBox></geographicElement>
      <geographicElement><EX_GeographicDescription><geographicIdentifier><MD_Identifier>
        <code><gco:CharacterString>Berner Alpen</gco:CharacterString></code>
      </MD_Identifier></geographicIdentifier></EX_GeographicDescription></geographicElement>
    </EX_Extent></extent>
  </MD_DataIdentification></identificationInfo>
  <distributionInfo><MD_Distribution><transferOptions><MD_DigitalTransferOptions><onLine><CI_OnlineResource>
    <linkage><URL>https://example.org/glacier.zip</URL></linkage>
  </CI_OnlineResource></onLine></MD_DigitalTransferOptions></transferOptions></MD_Distribution></distributionInfo>
</MD_Metadata>
