<?xml version="1.0" encoding="UTF-8"?>
<NGDFDiscoveryMetadata>
  <title>The title text &amp; Môn</title>
  <alttitle>Alternative title text</alttitle>
  <originat>First originator</originat>
  <originat>Second originator</originat>
  <abstract>Abstract text, which is long enough to be wrapped in an outline of seventy-two columns.</abstract>
  <capture>
    <startstat sstat="notKnown"/><begdate>19880203</begdate>
    <endstat edstat="known"/><enddate>199104</enddate>
    <frequpdt frequency="monthly"/>
  </capture>
  <present presentation="map"/>
  <access accrestrict="financial"/>
  <usecon>Use constraint text</usecon>
  <keywords>First keyword</keywords>
  <keywords>Second keyword</keywords>
  <geogext>
    <coordref>
      <syscoord system="latitudeAndLongitude"/>
      <boundrec><westext>-4.75</westext><eastext>1.5</eastext><northext>53.5</northext><southext>51.125</southext></boundrec>
      <boundrec><westext>-6</westext><eastext>-5</eastext><northext>55</northext><southext>54</southext></boundrec>
    </coordref>
    <geogref>
      <natext natextent="northernIreland"/>
      <adminext>Administrative area</adminext>
      <pcodeext>Postcode district</pcodeext>
    </geogref>
  </geogext>
  <spatrefsys>Reference system text</spatrefsys>
  <spatdet>Spatial detail text</spatdet>
  <media mediatype="optical"/>
  <dataform>Format name</dataform>
  <addinfo>Additional information text</addinfo>
  <associat>Associated dataset</associat>
  <supplier>
    <cname>Supplier name</cname><postaddr>Supplier address</postaddr><postcode>Supplier postcode</postcode>
    <telno>Supplier telephone</telno><faxno>Supplier fax</faxno>
    <email>supplier@example.org</email><webaddr>https://example.org/supplier</webaddr>
  </supplier>
  <update>02/11/2016</update>
  <sample>sample.png</sample>
</NGDFDiscoveryMetadata>
