package audit

import (
	"encoding/json"
	"reflect"

	"github.com/kith-server/kith/internal/store"
)

// value returns what an event's data has under a key, be the event fresh or read from the
// log. It is zero if that is missing or of another sort, as it may be in an old event.
func value[T any](data store.Data, key string) T {
	var held, none T
	encoded, err := json.Marshal(data[key])
	if err != nil || json.Unmarshal(encoded, &held) != nil {
		return none
	}
	return held
}

func part(data store.Data, key string) store.Data { return value[store.Data](data, key) }

// differing lists the keys whose values an event's before and after disagree on.
func differing(data store.Data) (keys []string) {
	before := part(data, "before")
	for key, after := range part(data, "after") {
		if !reflect.DeepEqual(before[key], after) {
			keys = append(keys, key)
		}
	}
	return keys
}

// timed words the instant under a key, after some leading words. With no instant it is empty.
func timed(lead string, data store.Data, key string) string {
	at := value[store.Instant](data, key)
	if at == 0 {
		return ""
	}
	return lead + at.Time().Format(store.SentenceLayout)
}
