/** Files that PRONOM's own signatures name, though the built-in rules would not. */
export const OFFICIAL_JSON = {
  "fmt/1073":
    '{"url": "https://docs.google.com/open?id=1", "doc_id": "1", "email": 1, "my_resource_id": 1}',
  "fmt/1311": '{"id_str":"1","retweeted":false}\n',
  "fmt/1314": '{"asset":{"version":"1.0"}}',
  "fmt/1315": '{"asset":{"version":"2.0"}}',
  "fmt/1956": '{"meta":{"saveVersion":"sb2","gameVersion":1}}',
  "fmt/2049": '{\n  "type" : "CIMLayerDocument",\n  "version" : "3"\n}',
};
