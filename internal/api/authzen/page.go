package authzen

import (
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"fmt"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
)

// A token says where a search goes on. It is no secret and no proof: every page
// is authorized afresh, and Search only catches a request that has changed.
type token struct {
	Search string `json:"s"`
	Limit  int    `json:"l"`
	After  string `json:"a"`
}

type results[T any] struct {
	Page struct {
		NextToken string `json:"next_token"`
		Count     int    `json:"count"`
	} `json:"page"`
	Results []T `json:"results"`
}

// paged makes an endpoint of a search, which returns no page when it knows
// nothing of what it was asked about.
func paged[T any](open part, search func(tenant, request, paging.Args) (*paging.Page[T], error)) endpoint {
	return func(t tenant, body object) (any, error) {
		in, err := readRequest(body, open)
		if err != nil {
			return nil, err
		}
		at, err := readPage(body, fingerprint(t, open, in))
		if err != nil {
			return nil, err
		}
		page, err := search(t, in, paging.Args{First: &at.Limit, After: &at.After})
		answer := results[T]{Results: []T{}}
		if page == nil || err != nil {
			return answer, err
		}
		answer.Results, answer.Page.Count = append(answer.Results, page.Nodes...), len(page.Nodes)
		if info := page.PageInfo(); info.HasNextPage {
			if info.EndCursor != nil {
				at.After = *info.EndCursor
			}
			encoded, err := json.Marshal(at)
			answer.Page.NextToken = base64.RawURLEncoding.EncodeToString(encoded)
			return answer, err
		}
		return answer, nil
	}
}

// fingerprint identifies a search, so that its token is refused for any other. It relies
// on fmt printing maps in the order of their keys.
func fingerprint(t tenant, open part, in request) string {
	sum := sha256.Sum256(fmt.Appendf(nil, "%s %s %#v", t.hub.ID, open, in))
	return base64.RawURLEncoding.EncodeToString(sum[:12])
}

// readPage returns where a page starts, and its size. A request that has a token
// may leave out the limit of the first.
func readPage(body object, search string) (token, error) {
	var r reader
	page := optional[object](&r, body, "", "page", "an object")
	encoded := optional[string](&r, page, "page.", "token", "a string")
	number := optional[json.Number](&r, page, "page.", "limit", "a number")
	at := token{Search: search, Limit: paging.DefaultSize}
	if number != "" {
		limit, err := number.Int64()
		if err != nil || limit < 0 {
			r.Fail(fault.Input("page.limit", "page.limit must be a whole number, and not negative."))
		}
		at.Limit = int(min(limit, paging.MaxSize))
	}
	if r.Err != nil || encoded == "" {
		return at, r.Err
	}
	previous, err := decodeToken(encoded)
	if err != nil || previous.Search != search || number != "" && previous.Limit != at.Limit {
		return at, fault.Input("page.token", "page.token is not from this search. Repeat the request that gave it, and change only the token.")
	}
	if previous.Limit == 0 { // With empty pages the search would never reach its end.
		previous.Limit = paging.DefaultSize
	}
	return previous, nil
}

func decodeToken(encoded string) (token, error) {
	raw, err := base64.RawURLEncoding.DecodeString(encoded)
	if err != nil {
		return token{}, err
	}
	var decoded token
	err = json.Unmarshal(raw, &decoded)
	return decoded, err
}
