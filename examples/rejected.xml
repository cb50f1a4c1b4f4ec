<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
  <responseDate>2024-05-02T09:00:00Z</responseDate>
  <request verb="ListRecords" metadataPrefix="oai_dc">https://repo.example.org/oai</request>
  <ListRecords>
    <record>
      <header>
        <identifier>oai:repo.example.org:41</identifier>
        <datestamp>2024-04-11</datestamp>
      </header>
      <metadata>
        <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
          <dc:title>Las salinas de Villaprueba</dc:title>
          <dc:creator>Ejemplo Rey, Clara</dc:creator>
          <dc:subject>Sal</dc:subject>
          <dc:description>Producción y comercio de la sal.</dc:description>
          <dc:publisher>Universidad de Ejemplo</dc:publisher>
          <dc:date>marzo de 2019</dc:date>
          <dc:type>Tesis doctoral</dc:type>
          <dc:identifier>https://repo.example.org/item/41</dc:identifier>
          <dc:language>es_ES</dc:language>
          <dc:rights>Acceso abierto</dc:rights>
        </oai_dc:dc>
      </metadata>
    </record>
    <record>
      <header>
        <identifier>oai:repo.example.org:42</identifier>
        <datestamp>2024-04-11</datestamp>
      </header>
      <metadata>
        <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
          <dc:title>Palomares de Tierra de Campos</dc:title>
          <dc:creator>Ejemplo Gil, Mario</dc:creator>
          <dc:subject>Arquitectura popular</dc:subject>
          <dc:description>Inventario de palomares de barro.</dc:description>
          <dc:publisher>Universidad de Ejemplo</dc:publisher>
          <dc:date>2020</dc:date>
          <dc:type>Tesina</dc:type>
          <dc:identifier>https://repo.example.org/item/42</dc:identifier>
          <dc:language>spa</dc:language>
        </oai_dc:dc>
      </metadata>
    </record>
    <record>
      <header>
        <identifier>oai:repo.example.org:43</identifier>
        <datestamp>2024-04-11</datestamp>
      </header>
      <metadata>
        <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
          <dc:title>El habla de los arrieros</dc:title>
          <dc:creator>Ejemplo Luna, Irene</dc:creator>
          <dc:subject>Dialectología</dc:subject>
          <dc:description>Léxico del oficio.</dc:description>
          <dc:publisher>Universidad de Ejemplo</dc:publisher>
          <dc:date>2021</dc:date>
          <dc:type>Tesina</dc:type>
          <dc:identifier>https://repo.example.org/item/43</dc:identifier>
          <dc:language>spa</dc:language>
        </oai_dc:dc>
      </metadata>
    </record>
    <record>
      <header>
        <identifier>oai:repo.example.org:44</identifier>
        <datestamp>2024-04-11</datestamp>
      </header>
      <metadata>
        <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
          <dc:title>Ferias de ganado en la Raya</dc:title>
          <dc:creator>Ejemplo Soto, Pablo</dc:creator>
          <dc:subject>Ganadería</dc:subject>
          <dc:description>Precios y rutas.</dc:description>
          <dc:publisher>Universidad de Ejemplo</dc:publisher>
          <dc:date>curso 2017-18</dc:date>
          <dc:type>Artículo</dc:type>
          <dc:identifier>https://repo.example.org/item/44</dc:identifier>
          <dc:language>spa</dc:language>
        </oai_dc:dc>
      </metadata>
    </record>
  </ListRecords>
</OAI-PMH>
