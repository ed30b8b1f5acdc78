<gmd:MD_Metadata xmlns:gmd="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco" xmlns:gmx="http://www.isotc211.org/2005/gmx" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:srv="http://www.isotc211.org/2005/srv" xmlns:xlink="http://www.w3.org/1999/xlink">
  <gmd:fileIdentifier><gco:CharacterString>polders</gco:CharacterString></gmd:fileIdentifier>
  <gmd:language><gmd:LanguageCode codeList="#LanguageCode" codeListValue="dut"/></gmd:language>
  <gmd:parentIdentifier><gco:CharacterString>water-series</gco:CharacterString></gmd:parentIdentifier>
  <gmd:hierarchyLevel><gmd:MD_ScopeCode codeList="#MD_ScopeCode" codeListValue="dataset"/></gmd:hierarchyLevel>
  <gmd:contact xlink:title="Loket voor kaarten"/>
  <gmd:dateStamp><gco:Date>2021-05-06</gco:Date></gmd:dateStamp>
  <gmd:identificationInfo>
    <gmd:MD_DataIdentification>
      <gmd:citation>
        <gmd:CI_Citation>
          <gmd:title><gco:CharacterString>De polders</gco:CharacterString></gmd:title>
          <gmd:date>
            <gmd:CI_Date>
              <gmd:date><gco:Date>2001-02-03</gco:Date></gmd:date>
              <gmd:dateType><gmd:CI_DateTypeCode codeList="#CI_DateTypeCode" codeListValue="creation"/></gmd:dateType>
            </gmd:CI_Date>
          </gmd:date>
          <gmd:date>
            <gmd:CI_Date>
              <gmd:date><gco:Date>2019-10</gco:Date></gmd:date>
              <gmd:dateType><gmd:CI_DateTypeCode codeList="#CI_DateTypeCode" codeListValue="lastRevision"/></gmd:dateType>
            </gmd:CI_Date>
          </gmd:date>
          <gmd:date>
            <gmd:CI_Date>
              <gmd:date><gco:Date>2030</gco:Date></gmd:date>
              <gmd:dateType><gmd:CI_DateTypeCode codeList="#CI_DateTypeCode" codeListValue="expiry"/></gmd:dateType>
            </gmd:CI_Date>
          </gmd:date>
          <gmd:identifier>
            <gmd:RS_Identifier>
              <gmd:code><gco:CharacterString>polders-1</gco:CharacterString></gmd:code>
              <gmd:codeSpace><gco:CharacterString>https://example.org/id/</gco:CharacterString></gmd:codeSpace>
            </gmd:RS_Identifier>
          </gmd:identifier>
          <gmd:identifier><gmd:MD_Identifier><gmd:code><gco:CharacterString>https://doi.org/10.5555/Polders.1</gco:CharacterString></gmd:code></gmd:MD_Identifier></gmd:identifier>
          <gmd:citedResponsibleParty>
            <gmd:CI_ResponsibleParty>
              <gmd:individualName><gco:CharacterString>Anna Visser</gco:CharacterString></gmd:individualName>
              <gmd:role><gmd:CI_RoleCode codeList="#CI_RoleCode" codeListValue="author"/></gmd:role>
            </gmd:CI_ResponsibleParty>
          </gmd:citedResponsibleParty>
        </gmd:CI_Citation>
      </gmd:citation>
      <gmd:abstract><gco:CharacterString>First paragraph, which is wrapped
  over two lines.

  Second paragraph.</gco:CharacterString></gmd:abstract>
      <gmd:status><gmd:MD_ProgressCode codeList="#MD_ProgressCode" codeListValue="onGoing"/></gmd:status>
      <gmd:pointOfContact>
        <gmd:CI_ResponsibleParty>
          <gmd:organisationName><gco:CharacterString>Waterschap Voorbeeld</gco:CharacterString></gmd:organisationName>
          <gmd:role><gmd:CI_RoleCode codeList="#CI_RoleCode" codeListValue="custodian"/></gmd:role>
        </gmd:CI_ResponsibleParty>
      </gmd:pointOfContact>
      <gmd:descriptiveKeywords>
        <gmd:MD_Keywords>
          <gmd:keyword><gco:CharacterString>Hydrography</gco:CharacterString></gmd:keyword>
          <gmd:thesaurusName>
            <gmd:CI_Citation>
              <gmd:title><gco:CharacterString>INSPIRE themes</gco:CharacterString></gmd:title>
              <gmd:date>
                <gmd:CI_Date>
                  <gmd:date><gco:Date>2008</gco:Date></gmd:date>
                  <gmd:dateType><gmd:CI_DateTypeCode codeList="#CI_DateTypeCode" codeListValue="publication"/></gmd:dateType>
                </gmd:CI_Date>
              </gmd:date>
            </gmd:CI_Citation>
          </gmd:thesaurusName>
        </gmd:MD_Keywords>
      </gmd:descriptiveKeywords>
      <gmd:descriptiveKeywords>
        <gmd:MD_Keywords>
          <gmd:keyword><gco:CharacterString>Holland</gco:CharacterString></gmd:keyword>
          <gmd:type><gmd:MD_KeywordTypeCode codeList="#MD_KeywordTypeCode" codeListValue="place"/></gmd:type>
        </gmd:MD_Keywords>
      </gmd:descriptiveKeywords>
      <gmd:descriptiveKeywords>
        <gmd:MD_Keywords>
          <gmd:keyword><gco:CharacterString>Holocene peat</gco:CharacterString></gmd:keyword>
          <gmd:type><gmd:MD_KeywordTypeCode codeList="#MD_KeywordTypeCode" codeListValue="stratum"/></gmd:type>
        </gmd:MD_Keywords>
      </gmd:descriptiveKeywords>
      <gmd:resourceConstraints>
        <gmd:MD_LegalConstraints>
          <gmd:accessConstraints><gmd:MD_RestrictionCode codeList="#MD_RestrictionCode" codeListValue="otherRestrictions"/></gmd:accessConstraints>
          <gmd:otherConstraints><gco:CharacterString>Open to all</gco:CharacterString></gmd:otherConstraints>
        </gmd:MD_LegalConstraints>
      </gmd:resourceConstraints>
      <gmd:resourceConstraints>
        <gmd:MD_LegalConstraints>
          <gmd:useConstraints><gmd:MD_RestrictionCode codeList="#MD_RestrictionCode" codeListValue="otherRestrictions"/></gmd:useConstraints>
          <gmd:otherConstraints><gmx:Anchor xlink:href="https://example.org/licence">Attribution licence</gmx:Anchor></gmd:otherConstraints>
        </gmd:MD_LegalConstraints>
      </gmd:resourceConstraints>
      <gmd:resourceConstraints><gmd:MD_SecurityConstraints><gmd:classification><gmd:MD_ClassificationCode codeList="#MD_ClassificationCode" codeListValue="unclassified"/></gmd:classification></gmd:MD_SecurityConstraints></gmd:resourceConstraints>
      <gmd:spatialResolution><gmd:MD_Resolution><gmd:equivalentScale><gmd:MD_RepresentativeFraction><gmd:denominator><gco:Integer>10000</gco:Integer></gmd:denominator></gmd:MD_RepresentativeFraction></gmd:equivalentScale></gmd:MD_Resolution></gmd:spatialResolution>
      <gmd:spatialResolution><gmd:MD_Resolution><gmd:distance><gco:Distance uom="m">2.5</gco:Distance></gmd:distance></gmd:MD_Resolution></gmd:spatialResolution>
      <gmd:language><gco:CharacterString>nld</gco:CharacterString></gmd:language>
      <gmd:topicCategory><gmd:MD_TopicCategoryCode>inlandWaters</gmd:MD_TopicCategoryCode></gmd:topicCategory>
      <gmd:extent>
        <gmd:EX_Extent>
          <gmd:description><gco:CharacterString>The low land</gco:CharacterString></gmd:description>
          <gmd:geographicElement>
            <gmd:EX_GeographicBoundingBox>
              <gmd:westBoundLongitude><gco:Decimal>4</gco:Decimal></gmd:westBoundLongitude>
              <gmd:eastBoundLongitude><gco:Decimal>6</gco:Decimal></gmd:eastBoundLongitude>
              <gmd:southBoundLatitude><gco:Decimal>52</gco:Decimal></gmd:southBoundLatitude>
              <gmd:northBoundLatitude><gco:Decimal>53</gco:Decimal></gmd:northBoundLatitude>
            </gmd:EX_GeographicBoundingBox>
          </gmd:geographicElement>
          <gmd:geographicElement><gmd:EX_BoundingPolygon><gmd:polygon><gml:Polygon gml:id="outline"><gml:exterior><gml:LinearRing><gml:posList>4 52 6 52 4 53 4 52</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></gmd:polygon></gmd:EX_BoundingPolygon></gmd:geographicElement>
          <gmd:temporalElement>
            <gmd:EX_TemporalExtent>
              <gmd:extent>
                <gml:TimePeriod gml:id="time">
                  <gml:beginPosition>1990-05-01</gml:beginPosition>
                  <gml:endPosition indeterminatePosition="unknown"/>
                </gml:TimePeriod>
              </gmd:extent>
            </gmd:EX_TemporalExtent>
          </gmd:temporalElement>
        </gmd:EX_Extent>
      </gmd:extent>
      <gmd:extent><gmd:EX_Extent><gmd:description><gco:CharacterString>And its dykes</gco:CharacterString></gmd:description></gmd:EX_Extent></gmd:extent>
    </gmd:MD_DataIdentification>
  </gmd:identificationInfo>
  <gmd:distributionInfo>
    <gmd:MD_Distribution>
      <gmd:distributionFormat>
        <gmd:MD_Format>
          <gmd:name><gco:CharacterString>GeoPackage</gco:CharacterString></gmd:name>
          <gmd:version><gco:CharacterString>1</gco:CharacterString></gmd:version>
        </gmd:MD_Format>
      </gmd:distributionFormat>
      <gmd:distributor>
        <gmd:MD_Distributor>
          <gmd:distributorContact>
            <gmd:CI_ResponsibleParty>
              <gmd:individualName><gco:CharacterString>Piet Bos</gco:CharacterString></gmd:individualName>
              <gmd:organisationName><gco:CharacterString>Kaartwinkel</gco:CharacterString></gmd:organisationName>
              <gmd:positionName><gco:CharacterString>Verkoper</gco:CharacterString></gmd:positionName>
              <gmd:role><gmd:CI_RoleCode codeList="#CI_RoleCode" codeListValue="distributor"/></gmd:role>
            </gmd:CI_ResponsibleParty>
          </gmd:distributorContact>
        </gmd:MD_Distributor>
      </gmd:distributor>
      <gmd:transferOptions>
        <gmd:MD_DigitalTransferOptions>
          <gmd:onLine>
            <gmd:CI_OnlineResource>
              <gmd:linkage><gmd:URL>https://example.org/ows</gmd:URL></gmd:linkage>
              <gmd:protocol><gco:CharacterString>OGC:WMS</gco:CharacterString></gmd:protocol>
              <gmd:name><gco:CharacterString>polders</gco:CharacterString></gmd:name>
            </gmd:CI_OnlineResource>
          </gmd:onLine>
          <gmd:onLine>
            <gmd:CI_OnlineResource>
              <gmd:linkage><gmd:URL>https://example.org/ows</gmd:URL></gmd:linkage>
              <gmd:protocol><gco:CharacterString>OGC:WFS</gco:CharacterString></gmd:protocol>
              <gmd:name><gco:CharacterString>water:polders</gco:CharacterString></gmd:name>
            </gmd:CI_OnlineResource>
          </gmd:onLine>
          <gmd:onLine>
            <gmd:CI_OnlineResource>
              <gmd:linkage><gmd:URL>https://example.org/polders.gpkg</gmd:URL></gmd:linkage>
              <gmd:description><gco:CharacterString>All of it</gco:CharacterString></gmd:description>
              <gmd:function><gmd:CI_OnLineFunctionCode codeList="#CI_OnLineFunctionCode" codeListValue="download"/></gmd:function>
            </gmd:CI_OnlineResource>
          </gmd:onLine>
        </gmd:MD_DigitalTransferOptions>
      </gmd:transferOptions>
    </gmd:MD_Distribution>
  </gmd:distributionInfo>
  <gmd:dataQualityInfo>
    <gmd:DQ_DataQuality>
      <gmd:scope><gmd:DQ_Scope><gmd:level><gmd:MD_ScopeCode codeList="#MD_ScopeCode" codeListValue="dataset"/></gmd:level></gmd:DQ_Scope></gmd:scope>
      <gmd:report>
        <gmd:DQ_DomainConsistency>
          <gmd:result>
            <gmd:DQ_ConformanceResult>
              <gmd:specification>
                <gmd:CI_Citation>
                  <gmd:title><gco:CharacterString>Rules for water data</gco:CharacterString></gmd:title>
                  <gmd:date>
                    <gmd:CI_Date>
                      <gmd:date><gco:Date>2010-12-08</gco:Date></gmd:date>
                      <gmd:dateType><gmd:CI_DateTypeCode codeList="#CI_DateTypeCode" codeListValue="publication"/></gmd:dateType>
                    </gmd:CI_Date>
                  </gmd:date>
                </gmd:CI_Citation>
              </gmd:specification>
              <gmd:explanation><gco:CharacterString>Tested</gco:CharacterString></gmd:explanation>
              <gmd:pass><gco:Boolean>true</gco:Boolean></gmd:pass>
            </gmd:DQ_ConformanceResult>
          </gmd:result>
        </gmd:DQ_DomainConsistency>
      </gmd:report>
      <gmd:lineage><gmd:LI_Lineage><gmd:statement><gco:CharacterString>Traced from air photographs.</gco:CharacterString></gmd:statement></gmd:LI_Lineage></gmd:lineage>
    </gmd:DQ_DataQuality>
  </gmd:dataQualityInfo>
</gmd:MD_Metadata>
