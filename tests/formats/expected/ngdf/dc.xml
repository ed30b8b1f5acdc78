<srw_dc:dc xmlns:srw_dc="info:srw/schema/1/dc-schema" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:identifier>ngdf-file</dc:identifier>
  <dc:identifier>https://example.org/supplier</dc:identifier>
  <dc:title>The title text &amp; Môn</dc:title>
  <dc:creator>First originator</dc:creator>
  <dc:creator>Second originator</dc:creator>
  <dc:subject>First keyword</dc:subject>
  <dc:subject>Second keyword</dc:subject>
  <dc:description>Abstract text, which is long enough to be wrapped in an outline of seventy-two columns.</dc:description>
  <dc:date>2016-11-02</dc:date>
  <dc:type>dataset</dc:type>
  <dc:type>map</dc:type>
  <dc:format>Format name</dc:format>
  <dc:relation>Associated dataset</dc:relation>
  <dc:coverage>Northern Ireland</dc:coverage>
  <dc:coverage>Administrative area</dc:coverage>
  <dc:coverage>Postcode district</dc:coverage>
  <dc:coverage>westlimit=-4.75; southlimit=51.125; eastlimit=1.5; northlimit=53.5</dc:coverage>
  <dc:coverage>westlimit=-6; southlimit=54; eastlimit=-5; northlimit=55</dc:coverage>
  <dc:coverage>1988-02-03/1991-04</dc:coverage>
  <dc:rights>financial</dc:rights>
  <dc:rights>Use constraint text</dc:rights>
</srw_dc:dc>
