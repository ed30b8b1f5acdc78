<csw:Record xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dct="http://purl.org/dc/terms/" xmlns:ows="http://www.opengis.net/ows">
  <dc:identifier>ngdf-file</dc:identifier>
  <dc:title>The title text &amp; Môn</dc:title>
  <dc:type>dataset</dc:type>
  <dc:subject>First keyword</dc:subject>
  <dc:subject>Second keyword</dc:subject>
  <dc:format>Format name</dc:format>
  <dc:relation>Associated dataset</dc:relation>
  <dc:creator>First originator</dc:creator>
  <dc:creator>Second originator</dc:creator>
  <dc:rights>Use constraint text</dc:rights>
  <dct:modified>2016-11-02</dct:modified>
  <dct:abstract>Abstract text, which is long enough to be wrapped in an outline of seventy-two columns.</dct:abstract>
  <dct:spatial>Northern Ireland</dct:spatial>
  <dct:spatial>Administrative area</dct:spatial>
  <dct:spatial>Postcode district</dct:spatial>
  <dct:accessRights>financial</dct:accessRights>
  <dct:alternative>Alternative title text</dct:alternative>
  <dct:references>https://example.org/supplier</dct:references>
  <dct:temporal>1988-02-03/1991-04</dct:temporal>
  <ows:BoundingBox crs="urn:x-ogc:def:crs:EPSG:6.11:4326" dimensions="2">
    <ows:LowerCorner>51.125 -4.75</ows:LowerCorner>
    <ows:UpperCorner>53.5 1.5</ows:UpperCorner>
  </ows:BoundingBox>
  <ows:BoundingBox crs="urn:x-ogc:def:crs:EPSG:6.11:4326" dimensions="2">
    <ows:LowerCorner>54 -6</ows:LowerCorner>
    <ows:UpperCorner>55 -5</ows:UpperCorner>
  </ows:BoundingBox>
</csw:Record>
