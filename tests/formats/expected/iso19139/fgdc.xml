<metadata>
  <idinfo>
    <citation>
      <citeinfo>
        <origin>Originator organisation</origin>
        <pubdate>201304</pubdate>
        <title>Title text</title>
        <edition>Edition text</edition>
        <geoform>map digital</geoform>
        <serinfo>
          <sername>Series name</sername>
          <issue>Unknown</issue>
        </serinfo>
        <pubinfo>
          <pubplace>Unknown</pubplace>
          <publish>Publisher person</publish>
        </pubinfo>
        <othercit>Other citation text</othercit>
        <onlink>https://example.org/dataset</onlink>
        <onlink>https://example.org/distributor</onlink>
        <onlink>https://example.org/download</onlink>
      </citeinfo>
    </citation>
    <descript>
      <abstract>Abstract text</abstract>
      <purpose>Purpose text</purpose>
      <supplinf>Supplemental text</supplinf>
    </descript>
    <timeperd>
      <timeinfo>
        <rngdates>
          <begdate>19650708</begdate>
          <enddate>200002</enddate>
        </rngdates>
      </timeinfo>
      <current>ground condition</current>
    </timeperd>
    <status>
      <progress>In work</progress>
      <update>not planned</update>
    </status>
    <spdom>
      <bounding>
        <westbc>5.5</westbc>
        <eastbc>10.25</eastbc>
        <northbc>47.875</northbc>
        <southbc>45.75</southbc>
      </bounding>
    </spdom>
    <keywords>
      <theme>
        <themekt>None</themekt>
        <themekey>First keyword</themekey>
        <themekey>Second keyword</themekey>
        <themekey>inland waters</themekey>
        <themekey>environment</themekey>
      </theme>
      <place>
        <placekt>None</placekt>
        <placekey>Place keyword</placekey>
        <placekey>Place code</placekey>
      </place>
    </keywords>
    <accconst>copyright; Other constraint text</accconst>
    <useconst>Use limitation text; patent pending</useconst>
    <ptcontac>
      <cntinfo>
        <cntorgp>
          <cntorg>Contact organisation</cntorg>
          <cntper>Contact person</cntper>
        </cntorgp>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <address>First address line, Second address line</address>
          <city>Contact city</city>
          <state>Contact state</state>
          <postal>Contact postcode</postal>
          <country>Contact country</country>
        </cntaddr>
        <cntvoice>Contact telephone</cntvoice>
        <cntfax>Contact fax</cntfax>
        <cntemail>contact@example.org</cntemail>
      </cntinfo>
    </ptcontac>
    <browse>
      <browsen>sample.png</browsen>
      <browsed>Sample</browsed>
      <browset>Unknown</browset>
    </browse>
    <crossref>
      <citeinfo>
        <origin>Unknown</origin>
        <pubdate>Unknown</pubdate>
        <title>Parent identifier</title>
      </citeinfo>
    </crossref>
    <crossref>
      <citeinfo>
        <origin>Unknown</origin>
        <pubdate>Unknown</pubdate>
        <title>Related title</title>
      </citeinfo>
    </crossref>
  </idinfo>
  <distinfo>
    <distrib>
      <cntinfo>
        <cntorgp><cntorg>Distributor organisation</cntorg></cntorgp>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <city>Unknown</city>
          <state>Unknown</state>
          <postal>Unknown</postal>
        </cntaddr>
        <cntvoice>Unknown</cntvoice>
      </cntinfo>
    </distrib>
    <distliab>Unknown</distliab>
    <stdorder>
      <digform>
        <digtinfo><formname>Resource format</formname></digtinfo>
        <digtopt>
          <onlinopt>
            <computer>
              <networka>
                <networkr>https://example.org/distributor</networkr>
                <networkr>https://example.org/download</networkr>
              </networka>
            </computer>
          </onlinopt>
          <offoptn>
            <offmedia>dvd rom</offmedia>
            <recfmt>Unknown</recfmt>
          </offoptn>
          <offoptn>
            <offmedia>hardcopy</offmedia>
            <recfmt>Unknown</recfmt>
          </offoptn>
        </digtopt>
      </digform>
      <digform>
        <digtinfo><formname>Distribution format</formname></digtinfo>
        <digtopt>
          <onlinopt>
            <computer>
              <networka>
                <networkr>https://example.org/distributor</networkr>
                <networkr>https://example.org/download</networkr>
              </networka>
            </computer>
          </onlinopt>
          <offoptn>
            <offmedia>dvd rom</offmedia>
            <recfmt>Unknown</recfmt>
          </offoptn>
          <offoptn>
            <offmedia>hardcopy</offmedia>
            <recfmt>Unknown</recfmt>
          </offoptn>
        </digtopt>
      </digform>
      <digform>
        <digtinfo><formname>Distributor format</formname></digtinfo>
        <digtopt>
          <onlinopt>
            <computer>
              <networka>
                <networkr>https://example.org/distributor</networkr>
                <networkr>https://example.org/download</networkr>
              </networka>
            </computer>
          </onlinopt>
          <offoptn>
            <offmedia>dvd rom</offmedia>
            <recfmt>Unknown</recfmt>
          </offoptn>
          <offoptn>
            <offmedia>hardcopy</offmedia>
            <recfmt>Unknown</recfmt>
          </offoptn>
        </digtopt>
      </digform>
      <fees>Fees text</fees>
    </stdorder>
  </distinfo>
  <metainfo>
    <metd>20211011</metd>
    <metc>
      <cntinfo>
        <cntorgp><cntorg>Metadata organisation</cntorg></cntorgp>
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
