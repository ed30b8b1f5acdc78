<NGDFDiscoveryMetadata>
  <title>A title text</title>
  <originat>First originator</originat>
  <originat>Second originator</originat>
  <abstract>Abstract text</abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>19790607</begdate>
    <endstat edstat="known"/>
    <enddate>19810809</enddate>
    <frequpdt frequency="irregular"/>
  </capture>
  <present presentation="map"/>
  <access accrestrict="other"/>
  <usecon>Use constraint text Access: Access constraint text</usecon>
  <keywords>First keyword</keywords>
  <keywords>Second keyword</keywords>
  <keywords>Temporal keyword</keywords>
  <geogext>
    <coordref>
      <syscoord system="latitudeAndLongitude"/>
      <boundrec>
        <westext>-71.5</westext>
        <eastext>-70.25</eastext>
        <northext>-12.125</northext>
        <southext>-13.76</southext>
      </boundrec>
    </coordref>
    <geogref><adminext>Place keyword</adminext></geogref>
  </geogext>
  <spatrefsys>Geographic system</spatrefsys>
  <spatrefsys>Projected system</spatrefsys>
  <spatrefsys>Grid name</spatrefsys>
  <spatrefsys>Projection name</spatrefsys>
  <spatrefsys>Datum name</spatrefsys>
  <spatdet>1:24000</spatdet>
  <media mediatype="optical"/>
  <dataform>Format name</dataform>
  <addinfo>Other citation text</addinfo>
  <addinfo>Published by Publisher name</addinfo>
  <addinfo>https://example.org/citation</addinfo>
  <addinfo>ftp://example.org/download (format: Format name)</addinfo>
  <associat>Related title</associat>
  <supplier>
    <cname>Distributor person</cname>
    <postaddr/>
    <postcode/>
  </supplier>
  <update>20111213</update>
  <sample>sample.png</sample>
</NGDFDiscoveryMetadata>
