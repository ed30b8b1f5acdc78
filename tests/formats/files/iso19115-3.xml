<mdb:MD_Metadata xmlns:mdb="http://standards.iso.org/iso/19115/-3/mdb/2.0" xmlns:cit="http://standards.iso.org/iso/19115/-3/cit/2.0" xmlns:mcc="http://standards.iso.org/iso/19115/-3/mcc/1.0" xmlns:mri="http://standards.iso.org/iso/19115/-3/mri/1.0" xmlns:lan="http://standards.iso.org/iso/19115/-3/lan/1.0" xmlns:gco="http://standards.iso.org/iso/19115/-3/gco/1.0" xmlns:gex="http://standards.iso.org/iso/19115/-3/gex/1.0" xmlns:mrd="http://standards.iso.org/iso/19115/-3/mrd/1.0" xmlns:mco="http://standards.iso.org/iso/19115/-3/mco/1.0" xmlns:mrl="http://standards.iso.org/iso/19115/-3/mrl/2.0" xmlns:srv="http://standards.iso.org/iso/19115/-3/srv/2.1">
  <mdb:metadataIdentifier><mcc:MD_Identifier><mcc:code><gco:CharacterString>fen-view</gco:CharacterString></mcc:code></mcc:MD_Identifier></mdb:metadataIdentifier>
  <mdb:defaultLocale><lan:PT_Locale id="EN"><lan:language><lan:LanguageCode codeList="codes" codeListValue="eng"/></lan:language></lan:PT_Locale></mdb:defaultLocale>
  <mdb:parentMetadata uuidref="fen-series"/>
  <mdb:metadataScope><mdb:MD_MetadataScope><mdb:resourceScope><mcc:MD_ScopeCode codeList="codes" codeListValue="service"/></mdb:resourceScope></mdb:MD_MetadataScope></mdb:metadataScope>
  <mdb:dateInfo><cit:CI_Date><cit:date><gco:Date>2022-02-02</gco:Date></cit:date><cit:dateType><cit:CI_DateTypeCode codeList="codes" codeListValue="revision"/></cit:dateType></cit:CI_Date></mdb:dateInfo>
  <mdb:dateInfo><cit:CI_Date><cit:date><gco:Date>2010-01-01</gco:Date></cit:date><cit:dateType><cit:CI_DateTypeCode codeList="codes" codeListValue="creation"/></cit:dateType></cit:CI_Date></mdb:dateInfo>
  <mdb:otherLocale><lan:PT_Locale id="second"><lan:language><lan:LanguageCode codeList="codes" codeListValue="fre"/></lan:language></lan:PT_Locale></mdb:otherLocale>
  <mdb:identificationInfo><srv:SV_ServiceIdentification>
    <mri:citation><cit:CI_Citation>
      <cit:title><gco:CharacterString>View of the Fens</gco:CharacterString>
        <lan:PT_FreeText><lan:textGroup><lan:LocalisedCharacterString locale="#second">Vue des Fens</lan:LocalisedCharacterString></lan:textGroup></lan:PT_FreeText>
      </cit:title>
      <cit:date><cit:CI_Date><cit:date><gco:Date>2015-03-04</gco:Date></cit:date><cit:dateType><cit:CI_DateTypeCode codeList="codes" codeListValue="publication"/></cit:dateType></cit:CI_Date></cit:date>
      <cit:citedResponsibleParty><cit:CI_Responsibility><cit:role><cit:CI_RoleCode codeList="codes" codeListValue="originator"/></cit:role>
        <cit:party><cit:CI_Organisation><cit:name><gco:CharacterString>Example Drainage Board</gco:CharacterString></cit:name>
          <cit:contactInfo><cit:CI_Contact>
            <cit:phone><cit:CI_Telephone><cit:number><gco:CharacterString>+44 2</gco:CharacterString></cit:number><cit:numberType><cit:CI_TelephoneTypeCode codeList="codes" codeListValue="facsimile"/></cit:numberType></cit:CI_Telephone></cit:phone>
            <cit:address><cit:CI_Address><cit:city><gco:CharacterString>Ely</gco:CharacterString></cit:city></cit:CI_Address></cit:address>
          </cit:CI_Contact></cit:contactInfo>
          <cit:individual><cit:CI_Individual><cit:name><gco:CharacterString>Jane Roe</gco:CharacterString></cit:name></cit:CI_Individual></cit:individual>
        </cit:CI_Organisation></cit:party>
        <cit:party><cit:CI_Individual><cit:name><gco:CharacterString>John Doe</gco:CharacterString></cit:name></cit:CI_Individual></cit:party>
      </cit:CI_Responsibility></cit:citedResponsibleParty>
    </cit:CI_Citation></mri:citation>
    <mri:abstract><gco:CharacterString>A map service.</gco:CharacterString></mri:abstract>
    <mri:extent><gex:EX_Extent><gex:geographicElement><gex:EX_GeographicBoundingBox>
      <gex:westBoundLongitude><gco:Decimal>0</gco:Decimal></gex:westBoundLongitude><gex:eastBoundLongitude><gco:Decimal>1</gco:Decimal></gex:eastBoundLongitude><gex:southBoundLatitude><gco:Decimal>52</gco:Decimal></gex:southBoundLatitude><gex:northBoundLatitude><gco:Decimal>53</gco:Decimal></gex:northBoundLatitude>
    </gex:EX_GeographicBoundingBox></gex:geographicElement></gex:EX_Extent></mri:extent>
    <mri:resourceConstraints><mco:MD_LegalConstraints><mco:reference><cit:CI_Citation><cit:title><gco:CharacterString>Open licence</gco:CharacterString></cit:title>
      <cit:onlineResource><cit:CI_OnlineResource><cit:linkage><gco:CharacterString>https://example.org/licence</gco:CharacterString></cit:linkage></cit:CI_OnlineResource></cit:onlineResource>
    </cit:CI_Citation></mco:reference></mco:MD_LegalConstraints></mri:resourceConstraints>
    <srv:serviceType><gco:ScopedName>OGC:WMS</gco:ScopedName></srv:serviceType>
    <srv:containsOperations><srv:SV_OperationMetadata><srv:operationName><gco:CharacterString>GetMap</gco:CharacterString></srv:operationName>
      <srv:connectPoint><cit:CI_OnlineResource><cit:linkage><gco:CharacterString>https://example.org/ows</gco:CharacterString></cit:linkage></cit:CI_OnlineResource></srv:connectPoint>
    </srv:SV_OperationMetadata></srv:containsOperations>
    <srv:operatesOn uuidref="fen-drains"/>
  </srv:SV_ServiceIdentification></mdb:identificationInfo>
  <mdb:distributionInfo><mrd:MD_Distribution><mrd:distributionFormat><mrd:MD_Format>
    <mrd:formatSpecificationCitation><cit:CI_Citation><cit:title><gco:CharacterString>PNG</gco:CharacterString></cit:title></cit:CI_Citation></mrd:formatSpecificationCitation>
  </mrd:MD_Format></mrd:distributionFormat></mrd:MD_Distribution></mdb:distributionInfo>
  <mdb:resourceLineage><mrl:LI_Lineage><mrl:statement><gco:CharacterString>Drawn on demand.</gco:CharacterString></mrl:statement></mrl:LI_Lineage></mdb:resourceLineage>
</mdb:MD_Metadata>
