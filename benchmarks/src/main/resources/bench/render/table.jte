@param java.util.List<bench.render.Data.Row> data
<!doctype html><html lang="en"><head><title>Table</title></head><body><table><tbody>@for(var row : data)<tr><td>${row.id()}</td><td>${row.label()}</td></tr>@endfor</tbody></table></body></html>
