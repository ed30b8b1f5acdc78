<srw_dc:dc xmlns:srw_dc="info:srw/schema/1/dc-schema" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:identifier>marc-identifier</dc:identifier>
  <dc:identifier>https://example.org/link</dc:identifier>
  <dc:title>Title text : subtitle text</dc:title>
  <dc:creator>Main person, 1900</dc:creator>
  <dc:creator>Main body</dc:creator>
  <dc:creator>Added person</dc:creator>
  <dc:creator>Added body</dc:creator>
  <dc:subject>Controlled keyword</dc:subject>
  <dc:subject>Free keyword</dc:subject>
  <dc:description>Abstract text</dc:description>
  <dc:publisher>First publisher</dc:publisher>
  <dc:publisher>Second publisher</dc:publisher>
  <dc:date>1987</dc:date>
  <dc:type>dataset</dc:type>
  <dc:type>map</dc:type>
  <dc:coverage>Place keyword</dc:coverage>
  <dc:coverage>westlimit=-4.758333; southlimit=-10.126667; eastlimit=1.5; northlimit=53.5</dc:coverage>
  <dc:rights>Access constraint text</dc:rights>
  <dc:rights>Use constraint text</dc:rights>
</srw_dc:dc>
