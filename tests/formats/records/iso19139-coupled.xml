<gmd:MD_Metadata xmlns:gmd="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco" xmlns:gmx="http://www.isotc211.org/2005/gmx" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:srv="http://www.isotc211.org/2005/srv" xmlns:xlink="http://www.w3.org/1999/xlink">
<gmd:fileIdentifier><gco:CharacterString>polder-view</gco:CharacterString></gmd:fileIdentifier>
<gmd:language><gmd:LanguageCode codeList="#LanguageCode" codeListValue="dut"/></gmd:language>
<gmd:parentIdentifier><gco:CharacterString>water-series</gco:CharacterString></gmd:parentIdentifier>
<gmd:hierarchyLevel><gmd:MD_ScopeCode codeList="#MD_ScopeCode" codeListValue="service"/></gmd:hierarchyLevel>
<gmd:contact xlink:title="Loket voor kaarten"/>
<gmd:dateStamp><gco:Date>2021-05-06</gco:Date></gmd:dateStamp>
<gmd:identificationInfo><srv:SV_ServiceIdentification>
<gmd:citation><gmd:CI_Citation><gmd:title><gco:CharacterString>Polders in beeld</gco:CharacterString></gmd:title><gmd:date><gmd:CI_Date><gmd:date><gco:Date>2020-01-02</gco:Date></gmd:date><gmd:dateType><gmd:CI_DateTypeCode codeList="#CI_DateTypeCode" codeListValue="publication"/></gmd:dateType></gmd:CI_Date></gmd:date></gmd:CI_Citation></gmd:citation>
<gmd:abstract><gco:CharacterString>A view of the polders.</gco:CharacterString></gmd:abstract>
<srv:serviceType><gco:LocalName>OGC:WMS</gco:LocalName></srv:serviceType>
<srv:serviceTypeVersion><gco:CharacterString>1.3.0</gco:CharacterString></srv:serviceTypeVersion>
<srv:extent><gmd:EX_Extent><gmd:geographicElement><gmd:EX_GeographicBoundingBox><gmd:westBoundLongitude><gco:Decimal>4</gco:Decimal></gmd:westBoundLongitude><gmd:eastBoundLongitude><gco:Decimal>6</gco:Decimal></gmd:eastBoundLongitude><gmd:southBoundLatitude><gco:Decimal>52</gco:Decimal></gmd:southBoundLatitude><gmd:northBoundLatitude><gco:Decimal>53</gco:Decimal></gmd:northBoundLatitude></gmd:EX_GeographicBoundingBox></gmd:geographicElement></gmd:EX_Extent></srv:extent>
<srv:coupledResource><srv:SV_CoupledResource><srv:operationName><gco:CharacterString>GetMap</gco:CharacterString></srv:operationName><srv:identifier><gco:CharacterString>polders-1</gco:CharacterString></srv:identifier></srv:SV_CoupledResource></srv:coupledResource>
<srv:couplingType><srv:SV_CouplingType codeList="#SV_CouplingType" codeListValue="tight"/></srv:couplingType>
<srv:containsOperations><srv:SV_OperationMetadata><srv:operationName><gco:CharacterString>GetCapabilities</gco:CharacterString></srv:operationName><srv:DCP><srv:DCPList codeList="#DCPList" codeListValue="WebServices"/></srv:DCP><srv:connectPoint><gmd:CI_OnlineResource><gmd:linkage><gmd:URL>https://example.org/ows</gmd:URL></gmd:linkage></gmd:CI_OnlineResource></srv:connectPoint></srv:SV_OperationMetadata></srv:containsOperations>
<srv:operatesOn uuidref="polders" xlink:href="https://example.org/csw?request=GetRecordById&amp;id=polders"/>
</srv:SV_ServiceIdentification></gmd:identificationInfo>
</gmd:MD_Metadata>
