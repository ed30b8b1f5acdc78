<srw_dc:dc xmlns:srw_dc="info:srw/schema/1/dc-schema" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:identifier>sheet-12</dc:identifier>
  <dc:identifier>https://example.org/12.tif</dc:identifier>
  <dc:identifier>10.5555/sheet.12</dc:identifier>
  <dc:title>Valley survey. Sheet 12, North part : land use</dc:title>
  <dc:creator>Roe, Jane, 1901-1980</dc:creator>
  <dc:creator>Valley Survey. Map Division</dc:creator>
  <dc:subject>Land use</dc:subject>
  <dc:subject>20th century</dc:subject>
  <dc:description>First paragraph.

Second paragraph.</dc:description>
  <dc:publisher>Valley Press</dc:publisher>
  <dc:date>1979</dc:date>
  <dc:type>dataset</dc:type>
  <dc:type>Topographic maps</dc:type>
  <dc:type>map</dc:type>
  <dc:language>eng</dc:language>
  <dc:language>fre</dc:language>
  <dc:coverage>Massachusetts</dc:coverage>
  <dc:coverage>Amherst (Mass.)</dc:coverage>
  <dc:coverage>westlimit=-72.5; southlimit=42.25; eastlimit=-72.375; northlimit=42.375</dc:coverage>
  <dc:coverage>1970/1978</dc:coverage>
</srw_dc:dc>
