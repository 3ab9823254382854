// Package jsonbody reads the JSON of HTTP requests, within a limit and with coded errors.
//
// [Read] takes a request's body, and [Decode] takes JSON that came another way, such as
// in a query string or a WebSocket message.
package jsonbody

import (
	"bytes"
	"encoding/json"
	"errors"
	"net/http"
	"sync"
	"unicode/utf8"

	"github.com/kith-server/kith/internal/base/fault"
)

// MaxBytes is the longest body.
const MaxBytes = 1 << 20

// Read decodes a request's body. One that is too long is LIMIT_EXCEEDED, and any
// other mistake BAD_USER_INPUT.
func Read(w http.ResponseWriter, r *http.Request, into any) error {
	body := buffers.Get().(*bytes.Buffer)
	defer release(body)
	_, err := body.ReadFrom(http.MaxBytesReader(w, r.Body, MaxBytes))
	if _, tooLong := errors.AsType[*http.MaxBytesError](err); tooLong {
		return fault.New(fault.LimitExceeded, "A request's body takes at most 1 MiB. Send less, or upload a file.")
	} else if err != nil {
		return fault.New(fault.BadUserInput, "The body did not arrive whole. Send the request again.")
	}
	return Decode("The body", body.Bytes(), into)
}

// buffers hold a body until it is decoded, which copies all that it keeps.
var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

// release leaves a large buffer to the collector.
func release(buffer *bytes.Buffer) {
	if buffer.Cap() <= 16<<10 {
		buffer.Reset()
		buffers.Put(buffer)
	}
}

// Decode reads one object, and keeps its numbers exact. It refuses broken UTF-8,
// which encoding/json would quietly replace. What names the data in an error.
func Decode(what string, data []byte, into any) error {
	if !utf8.Valid(data) {
		return fault.New(fault.BadUserInput, "%s is not UTF-8. Encode it so, and send it again.", what)
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	err := decoder.Decode(into)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		if wrong.Field == "" {
			return fault.New(fault.BadUserInput, "%s must be one JSON object.", what)
		}
		return fault.Input(wrong.Field, "%s must not be a JSON %s.", wrong.Field, wrong.Value)
	}
	if err != nil || len(bytes.TrimSpace(data[decoder.InputOffset():])) > 0 {
		return fault.New(fault.BadUserInput, "%s is not valid JSON. Send one object.", what)
	}
	return nil
}
