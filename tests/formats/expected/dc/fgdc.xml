<metadata>
  <idinfo>
    <citation>
      <citeinfo>
        <origin>Creator name</origin>
        <pubdate>2001</pubdate>
        <title>An untranslated title</title>
        <geoform>http://purl.org/dc/dcmitype/Service; Second type</geoform>
        <pubinfo>
          <pubplace>Unknown</pubplace>
          <publish>Publisher name</publish>
        </pubinfo>
        <onlink>https://example.org/identifier</onlink>
        <onlink>https://example.org/reference</onlink>
      </citeinfo>
    </citation>
    <descript>
      <abstract>Abstract text</abstract>
      <purpose>Unknown</purpose>
    </descript>
    <timeperd>
      <timeinfo>
        <mdattim>
          <sngdate><caldate>1961</caldate></sngdate>
          <sngdate><caldate>197503</caldate></sngdate>
        </mdattim>
      </timeinfo>
      <current>ground condition</current>
    </timeperd>
    <status>
      <progress>Complete</progress>
      <update>Periodicity text</update>
    </status>
    <spdom>
      <bounding>
        <westbc>170</westbc>
        <eastbc>-175.25</eastbc>
        <northbc>0</northbc>
        <southbc>-20.5</southbc>
      </bounding>
    </spdom>
    <keywords>
      <theme>
        <themekt>None</themekt>
        <themekey>First keyword</themekey>
        <themekey>Second keyword</themekey>
      </theme>
      <place>
        <placekt>None</placekt>
        <placekey>Place name</placekey>
      </place>
    </keywords>
    <accconst>Access rights text</accconst>
    <useconst>Rights text; Licence text</useconst>
    <crossref>
      <citeinfo>
        <origin>Unknown</origin>
        <pubdate>Unknown</pubdate>
        <title>Relation text</title>
      </citeinfo>
    </crossref>
    <crossref>
      <citeinfo>
        <origin>Unknown</origin>
        <pubdate>Unknown</pubdate>
        <title>Parent text</title>
      </citeinfo>
    </crossref>
  </idinfo>
  <metainfo>
    <metd>20120708</metd>
    <metc>
      <cntinfo>
        <cntperp><cntper>Unknown</cntper></cntperp>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <city>Unknown</city>
          <state>Unknown</state>
          <postal>Unknown</postal>
        </cntaddr>
        <cntvoice>Unknown</cntvoice>
      </cntinfo>
    </metc>
    <metstdn>FGDC Content Standard for Digital Geospatial Metadata</metstdn>
    <metstdv>FGDC-STD-001-1998</metstdv>
  </metainfo>
</metadata>
