<?xml version="1.0" encoding="UTF-8"?>
<MD_Metadata xmlns="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco" xmlns:srv="http://www.isotc211.org/2005/srv">
  <fileIdentifier><gco:CharacterString>service-identifier</gco:CharacterString></fileIdentifier>
  <identificationInfo><srv:SV_ServiceIdentification>
    <citation><CI_Citation>
      <title><gco:CharacterString>Service title</gco:CharacterString></title>
      <date><CI_Date><date><gco:Date>2018-03-04</gco:Date></date><dateType><CI_DateTypeCode codeList="#CI_DateTypeCode" codeListValue="creation"/></dateType></CI_Date></date>
    </CI_Citation></citation>
    <pointOfContact><CI_ResponsibleParty><individualName><gco:CharacterString>Owner person</gco:CharacterString></individualName><role><CI_RoleCode codeList="#CI_RoleCode" codeListValue="owner"/></role></CI_ResponsibleParty></pointOfContact>
    <srv:serviceType><gco:LocalName>Service type</gco:LocalName></srv:serviceType>
    <srv:extent><EX_Extent><geographicElement><EX_GeographicBoundingBox>
      <westBoundLongitude><gco:Decimal>1</gco:Decimal></westBoundLongitude>
      <eastBoundLongitude><gco:Decimal>2</gco:Decimal></eastBoundLongitude>
      <southBoundLatitude><gco:Decimal>3</gco:Decimal></southBoundLatitude>
      <northBoundLatitude><gco:Decimal>4</gco:Decimal></northBoundLatitude>
    </EX_GeographicBoundingBox></geographicElement></EX_Extent></srv:extent>
    <srv:containsOperations><srv:SV_OperationMetadata>
      <srv:connectPoint><CI_OnlineResource><linkage><URL>https://example.org/operation</URL></linkage><name><gco:CharacterString>Operation link</gco:CharacterString></name></CI_OnlineResource></srv:connectPoint>
    </srv:SV_OperationMetadata></srv:containsOperations>
  </srv:SV_ServiceIdentification></identificationInfo>
</MD_Metadata>
