<csw:Record xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dct="http://purl.org/dc/terms/" xmlns:ows="http://www.opengis.net/ows">
  <dc:identifier>iso-identifier</dc:identifier>
  <dc:title>Title text</dc:title>
  <dc:type>series</dc:type>
  <dc:subject>First keyword</dc:subject>
  <dc:subject>Second keyword</dc:subject>
  <dc:subject>inlandWaters</dc:subject>
  <dc:subject>environment</dc:subject>
  <dc:subject>Temporal keyword</dc:subject>
  <dc:format>Resource format</dc:format>
  <dc:format>Distribution format</dc:format>
  <dc:format>Distributor format</dc:format>
  <dc:relation>Parent identifier</dc:relation>
  <dc:relation>Related title</dc:relation>
  <dc:creator>Originator organisation</dc:creator>
  <dc:publisher>Publisher person</dc:publisher>
  <dc:date>2013-04</dc:date>
  <dc:source>Lineage statement</dc:source>
  <dc:language>fra</dc:language>
  <dc:rights>Use limitation text</dc:rights>
  <dc:rights>Other constraint text</dc:rights>
  <dc:rights>patentPending</dc:rights>
  <dct:modified>2021-10-11</dct:modified>
  <dct:abstract>Abstract text</dct:abstract>
  <dct:spatial>Place keyword</dct:spatial>
  <dct:spatial>Place code</dct:spatial>
  <dct:accessRights>copyright</dct:accessRights>
  <dct:alternative>Alternative title text</dct:alternative>
  <dct:created>2011</dct:created>
  <dct:isPartOf>Parent identifier</dct:isPartOf>
  <dct:issued>2013-04</dct:issued>
  <dct:references>https://example.org/dataset</dct:references>
  <dct:references>https://example.org/download</dct:references>
  <dct:references>https://example.org/distributor</dct:references>
  <dct:temporal>1998-02/2000-02</dct:temporal>
  <dct:temporal>1965-07-08</dct:temporal>
  <ows:BoundingBox crs="urn:x-ogc:def:crs:EPSG:6.11:4326" dimensions="2">
    <ows:LowerCorner>45.75 5.5</ows:LowerCorner>
    <ows:UpperCorner>47.875 10.25</ows:UpperCorner>
  </ows:BoundingBox>
</csw:Record>
