<?xml version="1.0" encoding="UTF-8"?>
<!-- The stored queries of our own module. Each StoredQuery is followed by the query that it stands for. -->
<wrs:ApplicationModule id="urn:x-z3950d:module" status="Approved"
    xmlns:wrs="http://www.opengis.net/cat/wrs" xmlns:rim="urn:oasis:names:tc:ebxml-regrep:rim:xsd:2.5"
    xmlns:csw="http://www.opengis.net/cat/csw" xmlns:ogc="http://www.opengis.net/ogc">
  <rim:Name><rim:LocalizedString xml:lang="en" value="z3950d"/></rim:Name>
  <rim:Description>
    <rim:LocalizedString xml:lang="en" value="The associations that records imply, and some common searches."/>
  </rim:Description>

  <wrs:StoredQuery>
    <wrs:Name>listServices</wrs:Name>
    <rim:Slot name="serviceType" slotType="xsd:anyURI"><rim:ValueList/></rim:Slot>
  </wrs:StoredQuery>
  <csw:Query typeNames="Service">
    <csw:ElementSetName>summary</csw:ElementSetName>
    <csw:Constraint version="1.0.0">
      <ogc:Filter>
        <ogc:Or>
          <ogc:PropertyIsEqualTo>
            <ogc:PropertyName>Service/Classification/@classificationNode</ogc:PropertyName>
            <ogc:Literal>$serviceType</ogc:Literal>
          </ogc:PropertyIsEqualTo>
          <ogc:PropertyIsEqualTo>
            <ogc:PropertyName>Service/Slot[@name='serviceType']/ValueList/Value</ogc:PropertyName>
            <ogc:Literal>$serviceType</ogc:Literal>
          </ogc:PropertyIsEqualTo>
        </ogc:Or>
      </ogc:Filter>
    </csw:Constraint>
  </csw:Query>

  <wrs:StoredQuery>
    <wrs:Name>findServicesForDataset</wrs:Name>
    <rim:Slot name="dataset" slotType="xsd:anyURI"><rim:ValueList/></rim:Slot>
  </wrs:StoredQuery>
  <csw:Query typeNames="Service Association=link">
    <csw:ElementSetName typeNames="Service">full</csw:ElementSetName>
    <csw:Constraint version="1.0.0">
      <ogc:Filter>
        <ogc:And>
          <ogc:PropertyIsEqualTo>
            <ogc:PropertyName>$link/@associationType</ogc:PropertyName>
            <ogc:Literal>operatesOn</ogc:Literal>
          </ogc:PropertyIsEqualTo>
          <ogc:PropertyIsEqualTo>
            <ogc:PropertyName>$link/@sourceObject</ogc:PropertyName>
            <ogc:PropertyName>Service/@id</ogc:PropertyName>
          </ogc:PropertyIsEqualTo>
          <ogc:PropertyIsEqualTo>
            <ogc:PropertyName>$link/@targetObject</ogc:PropertyName>
            <ogc:Literal>$dataset</ogc:Literal>
          </ogc:PropertyIsEqualTo>
        </ogc:And>
      </ogc:Filter>
    </csw:Constraint>
  </csw:Query>

  <wrs:StoredQuery>
    <wrs:Name>findByClassification</wrs:Name>
    <rim:Slot name="node" slotType="xsd:anyURI"><rim:ValueList/></rim:Slot>
  </wrs:StoredQuery>
  <csw:Query typeNames="RegistryObject Classification=under">
    <csw:ElementSetName typeNames="RegistryObject">summary</csw:ElementSetName>
    <csw:Constraint version="1.0.0">
      <ogc:Filter>
        <ogc:And>
          <ogc:PropertyIsEqualTo>
            <ogc:PropertyName>$under/@classifiedObject</ogc:PropertyName>
            <ogc:PropertyName>RegistryObject/@id</ogc:PropertyName>
          </ogc:PropertyIsEqualTo>
          <ogc:PropertyIsEqualTo>
            <ogc:PropertyName>$under/@classificationNode</ogc:PropertyName>
            <ogc:Literal>$node</ogc:Literal>
          </ogc:PropertyIsEqualTo>
        </ogc:And>
      </ogc:Filter>
    </csw:Constraint>
  </csw:Query>
</wrs:ApplicationModule>
