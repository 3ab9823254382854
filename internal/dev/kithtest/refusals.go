package kithtest

import (
	"strings"
	"testing"
	"time"

	"github.com/tidwall/gjson"
)

// Extension returns an extension of the first error.
func Extension(result Result, name string) gjson.Result {
	return gjson.Get(result.Body, "errors.0.extensions."+name)
}

// FailsSaying fails the test unless the error has the code, and the answer has each phrase.
func FailsSaying(t *testing.T, result Result, code string, phrases ...string) {
	t.Helper()
	result.Fails(code)
	for _, phrase := range phrases {
		if !strings.Contains(result.Body, phrase) {
			t.Errorf("the refusal lacks %s: %s", phrase, result.Body)
		}
	}
}

// RefusedFor fails the test unless the error has the code and names the field.
func RefusedFor(t *testing.T, result Result, code, field string) {
	t.Helper()
	if result.Code() != code || Extension(result, "field").String() != field {
		t.Errorf("wanted %s for %s, got %.500s", code, field, result.Body)
	}
}

// RetryAfter returns the wait that a refusal asks for, and ends the test unless it is RATE_LIMITED.
func RetryAfter(result Result) time.Duration {
	return time.Duration(gjson.Get(result.Fails("RATE_LIMITED").Body, "errors.0.extensions.retryAfter").Int()) * time.Second
}
