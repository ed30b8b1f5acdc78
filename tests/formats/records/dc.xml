<?xml version="1.0" encoding="UTF-8"?>
<csw:Record xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" xmlns:ows="http://www.opengis.net/ows"
    xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dct="http://purl.org/dc/terms/">
  <dc:identifier>dc-identifier</dc:identifier>
  <dc:identifier>https://example.org/identifier</dc:identifier>
  <dc:title>An untranslated title</dc:title>
  <dc:title>Second title</dc:title>
  <dct:alternative>Alternative title text</dct:alternative>
  <dc:creator>Creator name</dc:creator>
  <dc:subject scheme="urn:example:thesaurus">First keyword</dc:subject>
  <dc:subject>Second keyword</dc:subject>
  <dct:abstract>Abstract text</dct:abstract>
  <dc:description>Description text</dc:description>
  <dc:publisher>Publisher name</dc:publisher>
  <dc:contributor>Contributor name</dc:contributor>
  <dc:type>http://purl.org/dc/dcmitype/Service</dc:type>
  <dc:type>Second type</dc:type>
  <dc:format>Format name</dc:format>
  <dct:medium>Medium text</dct:medium>
  <dc:source>Source text</dc:source>
  <dc:language>cym</dc:language>
  <dc:relation>Relation text</dc:relation>
  <dct:isPartOf>Parent text</dct:isPartOf>
  <dc:rights>Rights text</dc:rights>
  <dct:license>Licence text</dct:license>
  <dct:accessRights>Access rights text</dct:accessRights>
  <dct:accrualPeriodicity>Periodicity text</dct:accrualPeriodicity>
  <dc:date>2001/2002</dc:date>
  <dct:issued>2003-04</dct:issued>
  <dct:created>2000-05-06</dct:created>
  <dct:modified>2012-07-08</dct:modified>
  <dc:coverage>1961</dc:coverage>
  <dc:coverage>1975-03</dc:coverage>
  <dct:spatial>Place name</dct:spatial>
  <dct:temporal>Period name</dct:temporal>
  <dct:references name="Reference label">https://example.org/reference</dct:references>
  <dct:audience/>
  <ows:BoundingBox crs="urn:ogc:def:crs:EPSG::4326">
    <ows:LowerCorner>-20.5 170</ows:LowerCorner><ows:UpperCorner>0 -175.25</ows:UpperCorner>
  </ows:BoundingBox>
</csw:Record>
