package peers

import (
	"fmt"
	"testing"

	"github.com/kith-server/kith/bench/workload"
)

func TestAFailedOrMissingCheckIsNotARefusal(t *testing.T) {
	pair := func(permission, verdict string) string {
		return fmt.Sprintf(`{"request":{"permission":%q},"item":{"permissionship":"PERMISSIONSHIP_%s_PERMISSION"}}`, permission, verdict)
	}
	for name, c := range map[string]struct {
		parse             func([]byte) (workload.Answer, error)
		body, leave, fail string
	}{
		"OpenFGA": {
			parseOpenFGA,
			`{"result":{"read":{"allowed":true},"grant":{"allowed":false},"apply":{"allowed":false},"join":{"allowed":false}%s}}`,
			`,"leave":{"allowed":true}`,
			`,"leave":{"error":{"message":"deadline"}}`,
		},
		"SpiceDB": {
			parseSpiceDB,
			`{"pairs":[` + pair("read", "HAS") + "," + pair("grant", "NO") + "," + pair("apply", "NO") + "," + pair("join", "NO") + `%s]}`,
			"," + pair("leave", "HAS"),
			`,{"request":{"permission":"leave"},"error":{"code":4}}`,
		},
	} {
		if got, err := c.parse(fmt.Appendf(nil, c.body, c.leave)); err != nil || got != (workload.Answer{Read: true, Leave: true}) {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
		for _, last := range []string{c.fail, ""} {
			if _, err := c.parse(fmt.Appendf(nil, c.body, last)); err == nil {
				t.Errorf("%s: no error with %q for leave", name, last)
			}
		}
	}
}
