package csvcell

import "testing"

func TestEscape(t *testing.T) {
	for value, want := range map[string]string{
		"": "", "Ana-Maria = 1": "Ana-Maria = 1", "=1+1": "'=1+1", "+1": "'+1", "-1": "'-1", "@SUM(A1)": "'@SUM(A1)",
		"＝1": "'＝1", " \t=1": " \t'=1", "\u200b=1": "\u200b'=1", "a;=1": "a;'=1", "a\n-1": "a\n'-1", `a;"=1`: `a;"'=1`,
	} {
		if got := Escape(value); got != want {
			t.Errorf("Escape(%q) = %q, want %q", value, got, want)
		}
	}
}
