import { message } from '../language/translate';

export const FILE_REFUSALS = {
  file_empty: { status: 400, message: message('The file is empty.') },
  file_missing: { status: 404, message: message('There is no file "{path}".') },
  file_is_folder: {
    status: 400,
    message: message(
      '"{path}" is a folder. Name a file, or zip the folder if it holds a Shapefile.',
    ),
  },
  file_forbidden: { status: 403, message: message('You have no permission to read "{path}".') },
  file_too_large: {
    status: 413,
    message: message('The file is too large. The limit is {megabytes, number} MB.'),
  },
  file_truncated: {
    status: 422,
    message: message(
      'The {format} file is truncated: its end is missing. Download or export it again.',
    ),
  },
  file_damaged: {
    status: 422,
    message: message(
      'The {format} file is damaged or truncated ({detail}). Download or export it again.',
    ),
  },
  unknown_encoding: {
    status: 422,
    message: message(
      '"{encoding}" is not a known text encoding. Give one such as --encoding windows-1252.',
    ),
  },
  zip_too_large: {
    status: 413,
    message: message(
      'The zip file unpacks to more than the limit of {megabytes, number} MB or {files, number} files.',
    ),
  },
  zip_encrypted: {
    status: 422,
    message: message('The zip file has a password. Zip it again without one.'),
  },
  kml_coordinates: {
    status: 422,
    message: message(
      'Line {line, number} of the KML file has "{value}" where longitude,latitude belongs.',
    ),
  },
  xml_entities: {
    status: 422,
    message: message('The file declares XML entities, which are not allowed. Remove its DOCTYPE.'),
  },
  zones_format: {
    status: 415,
    message: message(
      'This is not a GeoJSON, KML, KMZ or zipped Shapefile. Export the zones as one of those.',
    ),
  },
  zones_other_format: {
    status: 415,
    message: message('This is {format}. Export the zones as GeoJSON, KML or a zipped Shapefile.'),
  },
  zones_none: {
    status: 422,
    message: message('The file holds no polygons. Zones must be areas, not points or lines.'),
  },
  zones_none_usable: {
    status: 422,
    message: message('The file holds no usable polygons. Row {row, number}: {reason}'),
  },
  kml_only_links: {
    status: 422,
    message: message(
      'The KML file holds no polygons, only a link to another file. Export the data itself.',
    ),
  },
  shapefile_not_zipped: {
    status: 415,
    message: message(
      'This is one part of a Shapefile. Zip the .shp, .dbf and .prj files together.',
    ),
  },
  shapefile_rows_differ: {
    status: 422,
    message: message(
      'The Shapefile has {shapes, number} shapes, but its .dbf file has {rows, number} rows. Export it again.',
    ),
  },
  unknown_name_column: {
    status: 422,
    message: message('No column "{column}" holds names. Give --name-column one of: {columns}.'),
  },
  projection_missing: {
    status: 422,
    message: message(
      'The coordinates ({sample}) are out of range for degrees, and the file declares no projection. Name it with --projection EPSG:nnnn.',
    ),
  },
  prj_missing: {
    status: 422,
    message: message(
      'The Shapefile has projected coordinates ({sample}) but no .prj file to name the projection. Add that file, or give --projection EPSG:nnnn.',
    ),
  },
  projection_unknown: {
    status: 422,
    message: message(
      'The projection "{projection}" is not known. Give --projection EPSG:nnnn or a PROJ string, or export the file in WGS 84.',
    ),
  },
  datum_unknown: {
    status: 422,
    message: message(
      'The shift from the datum "{datum}" to WGS 84 is not known, so zones could be hundreds of metres off. Give --projection a PROJ string with +towgs84, or export the file in WGS 84.',
    ),
  },
  projection_mismatch: {
    status: 422,
    message: message(
      'The coordinates ({sample}) are out of range for the projection "{projection}". Name the right one with --projection EPSG:nnnn (EPSG:4326 for degrees).',
    ),
  },
  coordinates_swapped: {
    status: 422,
    message: message(
      'The coordinates ({sample}) are out of range, and seem to be swapped. Export the file with longitude (east) first and latitude (north) second.',
    ),
  },
  osm_format: {
    status: 415,
    message: message('This is not an OpenStreetMap extract in the .osm.pbf format.'),
  },
  osm_xml: {
    status: 415,
    message: message(
      'This is OpenStreetMap XML. Convert it first: osmium cat town.osm -o town.osm.pbf',
    ),
  },
  osm_compressed: {
    status: 415,
    message: message(
      'This is a compressed archive, not an .osm.pbf file. Unpack it, or download the .osm.pbf extract.',
    ),
  },
  osm_unsupported: {
    status: 422,
    message: message(
      'The extract uses {feature}, which is not supported. Use a plain .osm.pbf extract of current data.',
    ),
  },
  osm_no_streets: {
    status: 422,
    message: message('The extract holds no streets with coordinates.'),
  },
  osm_too_large: {
    status: 413,
    message: message(
      'The extract covers too much for a map on a phone. Cut it to the town first: osmium extract --bbox WEST,SOUTH,EAST,NORTH region.osm.pbf -o town.osm.pbf',
    ),
  },
};
