-- Cycles through the raw HTTP requests in the file named by the first argument,
-- each of which follows a line giving its length.

local requests, last, threads = {}, 0, {}
refused = 0 -- global, so that done() can read it from each thread

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  local file = assert(io.open(args[1], "rb"))
  for length in file:lines() do
    table.insert(requests, file:read(tonumber(length)))
  end
  file:close()
end

function request()
  last = last % #requests + 1
  return requests[last]
end

function response(status, _, body)
  if status >= 300 or body:find('"error":', 1, true) or body:find('"errors":', 1, true) then
    refused = refused + 1
  end
end

function done(summary, latency)
  local total, e = 0, summary.errors
  for _, thread in ipairs(threads) do
    total = total + thread:get("refused")
  end
  io.write(string.format("\nresult: %d %d %d %d %d %d %d\n",
    summary.duration, summary.requests, total, e.connect + e.read + e.write + e.timeout,
    latency:percentile(50), latency:percentile(90), latency:percentile(99)))
end
