package pgtest

import (
	"runtime"
	"testing"
)

// ending records how a test was ended.
type ending struct {
	testing.TB
	how string
}

func (e *ending) Skip(...any)           { e.how = "skipped"; runtime.Goexit() }
func (e *ending) Fatalf(string, ...any) { e.how = "failed"; runtime.Goexit() }

func TestSkipOrFail(t *testing.T) {
	for requireAll, want := range map[string]string{"": "skipped", "0": "skipped", "1": "failed"} {
		t.Setenv(RequireAllVariable, requireAll)
		got, done := &ending{TB: t}, make(chan struct{})
		go func() {
			defer close(done)
			SkipOrFail(got, "no Chromium")
		}()
		<-done
		if got.how != want {
			t.Errorf("with %s=%q the test %s, want %s", RequireAllVariable, requireAll, got.how, want)
		}
	}
}
