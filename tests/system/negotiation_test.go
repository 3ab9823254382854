package system

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

func TestTheAnswersTypeFollowsTheWeightsInAccept(t *testing.T) {
	const plain, graphQL, stream = "application/json", "application/graphql-response+json", "text/event-stream"
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		for accept, want := range map[string]string{
			"":                                 plain,
			"*/*":                              plain,
			"text/html":                        plain,
			plain + ", " + graphQL:             graphQL,
			graphQL + ", " + plain + ";q=0.9":  graphQL,
			graphQL + ";q=0.5, " + plain:       plain,
			graphQL + ";q=0":                   plain,
			graphQL + ";q=0.5, */*":            plain,
			plain + ";q=0, application/*":      graphQL,
			plain + ";q=0.1\n" + graphQL:       graphQL,
			strings.ToUpper(graphQL) + "; Q=1": graphQL,
			stream:                             stream,
			stream + ", */*":                   stream,
			stream + ", " + plain:              plain,
			stream + ", " + plain + ";q=0.5":   stream,
			stream + ", " + graphQL + ";q=0":   stream,
			stream + ";q=0.5, */*":             plain,
			stream + ";q=0":                    plain,
		} {
			answer := w.Anonymous().Send(http.MethodGet, "/graphql?query="+url.QueryEscape("{ __typename }"), http.Header{"Accept": strings.Split(accept, "\n")}, nil)
			if got := answer.Header.Get("Content-Type"); !strings.HasPrefix(got, want+";") {
				t.Errorf("Accept %q got %s, not %s", accept, got, want)
			}
		}
		for accept, want := range map[string]string{"gzip;q=0.5, identity": "", "identity;q=0, *": "gzip", "*, gzip;q=0": "", "gzip, identity": "gzip"} {
			answer := w.Anonymous().Send(http.MethodGet, "/playground", http.Header{"Accept-Encoding": {accept}}, nil)
			if got := answer.Header.Get("Content-Encoding"); got != want {
				t.Errorf("Accept-Encoding %q got %q, not %q", accept, got, want)
			}
		}
	})
}

// The API guide warns of this.
func TestMutationsInOneRequestCommitOneByOne(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		answer := hana.Do(`mutation {
			first: createHub(input: {nameID: "one", displayName: "x"}) { id }
			second: createHub(input: {nameID: "one", displayName: "x"}) { id }
			third: createHub(input: {nameID: "three", displayName: "x"}) { id }
		}`).Fails("ALREADY_EXISTS")
		if !strings.HasSuffix(answer.Body, `"data":null}`) {
			t.Errorf("the answer has data: %s", answer.Body)
		}
		hana.Do(`{ hubs { nodes { nameID } } }`).OK().Is("hubs.nodes.#.nameID", []string{"one", "three"})
	})
}
