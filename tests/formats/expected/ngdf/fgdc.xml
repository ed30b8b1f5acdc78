<metadata>
  <idinfo>
    <citation>
      <citeinfo>
        <origin>First originator</origin>
        <origin>Second originator</origin>
        <pubdate>Unknown</pubdate>
        <title>The title text &amp; Môn</title>
        <geoform>map</geoform>
        <othercit>Additional information text; Other title: Alternative title text</othercit>
        <onlink>https://example.org/supplier</onlink>
      </citeinfo>
    </citation>
    <descript>
      <abstract>Abstract text, which is long enough to be wrapped in an outline of seventy-two columns.</abstract>
      <purpose>Unknown</purpose>
      <supplinf>Reference system text</supplinf>
    </descript>
    <timeperd>
      <timeinfo>
        <rngdates>
          <begdate>19880203</begdate>
          <enddate>199104</enddate>
        </rngdates>
      </timeinfo>
      <current>ground condition</current>
    </timeperd>
    <status>
      <progress>Complete</progress>
      <update>monthly</update>
    </status>
    <spdom>
      <bounding>
        <westbc>-6</westbc>
        <eastbc>1.5</eastbc>
        <northbc>55</northbc>
        <southbc>51.125</southbc>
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
        <placekey>Northern Ireland</placekey>
        <placekey>Administrative area</placekey>
        <placekey>Postcode district</placekey>
      </place>
    </keywords>
    <accconst>financial</accconst>
    <useconst>Use constraint text</useconst>
    <browse>
      <browsen>sample.png</browsen>
      <browsed>Sample</browsed>
      <browset>Unknown</browset>
    </browse>
    <crossref>
      <citeinfo>
        <origin>Unknown</origin>
        <pubdate>Unknown</pubdate>
        <title>Associated dataset</title>
      </citeinfo>
    </crossref>
  </idinfo>
  <distinfo>
    <distrib>
      <cntinfo>
        <cntorgp><cntorg>Supplier name</cntorg></cntorgp>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <address>Supplier address</address>
          <city>Unknown</city>
          <state>Unknown</state>
          <postal>Supplier postcode</postal>
        </cntaddr>
        <cntvoice>Supplier telephone</cntvoice>
        <cntfax>Supplier fax</cntfax>
        <cntemail>supplier@example.org</cntemail>
      </cntinfo>
    </distrib>
    <distliab>Unknown</distliab>
    <stdorder>
      <digform>
        <digtinfo><formname>Unknown</formname></digtinfo>
        <digtopt>
          <onlinopt>
            <computer><networka><networkr>https://example.org/supplier</networkr></networka></computer>
            <accinstr>Name: Supplier
Function: information</accinstr>
          </onlinopt>
        </digtopt>
      </digform>
      <digform>
        <digtinfo><formname>Format name</formname></digtinfo>
        <digtopt>
          <offoptn>
            <offmedia>optical</offmedia>
            <recfmt>Unknown</recfmt>
          </offoptn>
        </digtopt>
      </digform>
      <fees>Unknown</fees>
    </stdorder>
  </distinfo>
  <metainfo>
    <metd>20161102</metd>
    <metc>
      <cntinfo>
        <cntorgp><cntorg>Supplier name</cntorg></cntorgp>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <address>Supplier address</address>
          <city>Unknown</city>
          <state>Unknown</state>
          <postal>Supplier postcode</postal>
        </cntaddr>
        <cntvoice>Supplier telephone</cntvoice>
        <cntfax>Supplier fax</cntfax>
        <cntemail>supplier@example.org</cntemail>
      </cntinfo>
    </metc>
    <metstdn>FGDC Content Standard for Digital Geospatial Metadata</metstdn>
    <metstdv>FGDC-STD-001-1998</metstdv>
  </metainfo>
</metadata>
