<metadata>
  <idinfo>
    <citation>
      <citeinfo>
        <origin>Main person, 1900</origin>
        <origin>Main body</origin>
        <origin>Added person</origin>
        <origin>Added body</origin>
        <pubdate>1987</pubdate>
        <title>Title text : subtitle text</title>
        <edition>Edition text</edition>
        <geoform>map</geoform>
        <serinfo>
          <sername>Series name</sername>
          <issue>Unknown</issue>
        </serinfo>
        <pubinfo>
          <pubplace>Place</pubplace>
          <publish>First publisher; Second publisher</publish>
        </pubinfo>
        <othercit>Other title: Alternative title text; Date of publication: 1992</othercit>
        <onlink>https://example.org/link</onlink>
      </citeinfo>
    </citation>
    <descript>
      <abstract>Abstract text</abstract>
      <purpose>Unknown</purpose>
    </descript>
    <timeperd>
      <timeinfo><sngdate><caldate>Unknown</caldate></sngdate></timeinfo>
      <current>ground condition</current>
    </timeperd>
    <status>
      <progress>Complete</progress>
      <update>Unknown</update>
    </status>
    <spdom>
      <bounding>
        <westbc>-4.758333</westbc>
        <eastbc>1.5</eastbc>
        <northbc>53.5</northbc>
        <southbc>-10.126667</southbc>
      </bounding>
    </spdom>
    <keywords>
      <theme>
        <themekt>None</themekt>
        <themekey>Controlled keyword</themekey>
        <themekey>Free keyword</themekey>
      </theme>
      <place>
        <placekt>None</placekt>
        <placekey>Place keyword</placekey>
      </place>
    </keywords>
    <accconst>Access constraint text</accconst>
    <useconst>Use constraint text</useconst>
  </idinfo>
  <metainfo>
    <metd>20260304</metd>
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
