<?xml version="1.0" encoding="UTF-8"?>
<oaire:resource xmlns:oaire="http://namespace.openaire.eu/schema/oaire/" xmlns:datacite="http://datacite.org/schema/kernel-4" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://namespace.openaire.eu/schema/oaire/ https://www.openaire.eu/schema/repo-lit/4.0/openaire.xsd">
  <datacite:titles>
    <datacite:title xml:lang="ca">Els molins del Ter</datacite:title>
    <datacite:title xml:lang="ca" titleType="Subtitle">aigua &amp; farina</datacite:title>
    <datacite:title xml:lang="en" titleType="TranslatedTitle">The mills of the Ter</datacite:title>
  </datacite:titles>
  <datacite:creators>
    <datacite:creator>
      <datacite:creatorName nameType="Personal">Zubiri, Ana</datacite:creatorName>
      <datacite:givenName>Ana</datacite:givenName>
      <datacite:familyName>Zubiri</datacite:familyName>
      <datacite:nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org">0000-0002-1825-0097</datacite:nameIdentifier>
      <datacite:affiliation affiliationIdentifier="https://ror.org/000000000">Institut del Riu</datacite:affiliation>
    </datacite:creator>
    <datacite:creator>
      <datacite:creatorName>Abad, Pau</datacite:creatorName>
    </datacite:creator>
    <datacite:creator>
      <datacite:creatorName nameType="Organizational">Museu del Ter</datacite:creatorName>
    </datacite:creator>
  </datacite:creators>
  <datacite:contributors>
    <datacite:contributor contributorType="Supervisor">
      <datacite:contributorName>Soler, Marc</datacite:contributorName>
    </datacite:contributor>
    <datacite:contributor contributorType="DataCurator">
      <datacite:contributorName>Mora, Inés</datacite:contributorName>
    </datacite:contributor>
  </datacite:contributors>
  <oaire:fundingReferences>
    <oaire:fundingReference>
      <oaire:funderName>Fundació del Riu</oaire:funderName>
      <oaire:funderIdentifier funderIdentifierType="ROR">https://ror.org/000000001</oaire:funderIdentifier>
      <oaire:fundingStream>Patrimoni</oaire:fundingStream>
      <oaire:awardNumber awardURI="https://example.org/grants/7">7</oaire:awardNumber>
      <oaire:awardTitle>Molins</oaire:awardTitle>
    </oaire:fundingReference>
  </oaire:fundingReferences>
  <datacite:identifier identifierType="HANDLE">20.500.99999/2</datacite:identifier>
  <datacite:alternateIdentifiers>
    <datacite:alternateIdentifier alternateIdentifierType="DOI">10.1234/molins</datacite:alternateIdentifier>
    <datacite:alternateIdentifier alternateIdentifierType="Dipòsit legal">B 1-2020</datacite:alternateIdentifier>
  </datacite:alternateIdentifiers>
  <datacite:relatedIdentifiers>
    <datacite:relatedIdentifier relationType="IsPartOf" relatedIdentifierType="EISSN">0378-5955</datacite:relatedIdentifier>
    <datacite:relatedIdentifier relationType="IsSupplementedBy" relatedIdentifierType="URL" resourceTypeGeneral="Dataset">https://example.org/data</datacite:relatedIdentifier>
    <datacite:relatedIdentifier relationType="Cites" relatedIdentifierType="DOI">10.1234/rius</datacite:relatedIdentifier>
  </datacite:relatedIdentifiers>
  <datacite:dates>
    <datacite:date dateType="Issued">2020-05</datacite:date>
    <datacite:date dateType="Accepted">2020-06-01</datacite:date>
    <datacite:date dateType="Available">2021-06-01</datacite:date>
    <datacite:date dateType="Collected">2018/2019</datacite:date>
  </datacite:dates>
  <dc:language>cat</dc:language>
  <dc:publisher>Edicions del Riu</dc:publisher>
  <oaire:resourceType resourceTypeGeneral="literature" uri="http://purl.org/coar/resource_type/c_6501">article de revista</oaire:resourceType>
  <dc:description xml:lang="ca">Un inventari.</dc:description>
  <dc:format>application/pdf</dc:format>
  <datacite:rights rightsURI="http://purl.org/coar/access_right/c_f1cf">embargoed access</datacite:rights>
  <dc:source>Quaderns del Ter</dc:source>
  <datacite:subjects>
    <datacite:subject xml:lang="ca">Molins</datacite:subject>
    <datacite:subject subjectScheme="DDC" schemeURI="http://dewey.info/" valueURI="http://dewey.info/class/621/">621</datacite:subject>
  </datacite:subjects>
  <oaire:licenseCondition uri="https://creativecommons.org/licenses/by/4.0/" startDate="2021-06-01">CC BY 4.0</oaire:licenseCondition>
  <dc:coverage>1700-1900</dc:coverage>
  <datacite:sizes>
    <datacite:size>24 p.</datacite:size>
  </datacite:sizes>
  <datacite:geoLocations>
    <datacite:geoLocation>
      <datacite:geoLocationPlace>Manlleu</datacite:geoLocationPlace>
      <datacite:geoLocationPoint>
        <datacite:pointLongitude>2.28</datacite:pointLongitude>
        <datacite:pointLatitude>42</datacite:pointLatitude>
      </datacite:geoLocationPoint>
    </datacite:geoLocation>
    <datacite:geoLocation>
      <datacite:geoLocationBox>
        <datacite:westBoundLongitude>2.1</datacite:westBoundLongitude>
        <datacite:eastBoundLongitude>3.2</datacite:eastBoundLongitude>
        <datacite:southBoundLatitude>41.9</datacite:southBoundLatitude>
        <datacite:northBoundLatitude>42.4</datacite:northBoundLatitude>
      </datacite:geoLocationBox>
    </datacite:geoLocation>
  </datacite:geoLocations>
  <oaire:version uri="http://purl.org/coar/version/c_970fb48d4fbd8a85">VoR</oaire:version>
  <oaire:file accessRightsURI="http://purl.org/coar/access_right/c_f1cf" mimeType="application/pdf" objectType="fulltext">https://example.org/molins.pdf</oaire:file>
  <oaire:citationTitle>Revista del Riu</oaire:citationTitle>
  <oaire:citationVolume>3</oaire:citationVolume>
  <oaire:citationIssue>1</oaire:citationIssue>
  <oaire:citationStartPage>5</oaire:citationStartPage>
  <oaire:citationEndPage>28</oaire:citationEndPage>
  <oaire:citationEdition>2</oaire:citationEdition>
  <oaire:citationConferencePlace>Vic</oaire:citationConferencePlace>
  <oaire:citationConferenceDate>2019-10-01 - 2019-10-03</oaire:citationConferenceDate>
  <dcterms:audience>Researchers</dcterms:audience>
</oaire:resource>
