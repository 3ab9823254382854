package scim

import (
	"cmp"
	"context"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"

	"github.com/kith-server/kith/internal/area/directory"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/store"
)

const (
	defaultCount = 100
	maxCount     = 1000
	scanBatch    = 500
)

// A search is what a request asks of a list, in its query or in the body of a .search.
type search struct {
	Filter            string
	StartIndex, Count *int
	shape
}

func (c *call) readSearch() (s search, err error) {
	if c.r.Method == http.MethodPost {
		return s, c.read(maxUserBytes, &s)
	}
	query, err := url.ParseQuery(c.r.URL.RawQuery)
	if err != nil { // Passing over a filter that cannot be read would list everyone.
		return s, invalid("invalidFilter", "The query is not properly escaped.")
	}
	s = search{Filter: query.Get("filter"), shape: c.shape()}
	for name, into := range map[string]**int{"startIndex": &s.StartIndex, "count": &s.Count} {
		if query.Get(name) == "" {
			continue
		}
		n, err := strconv.Atoi(query.Get(name))
		if err != nil {
			return s, invalid("invalidValue", "%s must be a whole number.", name)
		}
		*into = &n
	}
	return s, nil
}

// A shelf is where a directory keeps the resources of one type.
type shelf struct {
	*resourceType
	count func(context.Context) (int, error)
	// fetch returns those that a query picks, as far as a filter needs them. That may be nil.
	fetch func(directory.Query, *selection) ([]document, error)
	// complete adds to a page what fetch has left out.
	complete func([]document, shape) error
}

func (c *call) list(from shelf) (int, any, error) {
	s, err := c.readSearch()
	if err != nil {
		return 0, nil, err
	}
	start, count := max(*cmp.Or(s.StartIndex, new(1)), 1), min(max(*cmp.Or(s.Count, new(defaultCount)), 0), maxCount)
	page, total, err := c.find(from, s.Filter, start-1, count)
	if err != nil {
		return 0, nil, err
	}
	shown, err := from.show(page, s.shape)
	return http.StatusOK, listOf(shown, start, total), err
}

func listOf(resources []document, start, total int) document {
	return document{
		"schemas": []string{messages + "ListResponse"}, "totalResults": total, "startIndex": start,
		"itemsPerPage": len(resources), "Resources": append([]document{}, resources...),
	}
}

// find returns a page of the resources that a filter matches, and how many it matches.
func (c *call) find(from shelf, filter string, skip, count int) (page []document, total int, err error) {
	if filter == "" {
		if total, err = from.count(c.ctx()); err != nil || count == 0 || skip >= total {
			return nil, total, err
		}
		page, err = from.fetch(directory.Query{Skip: skip, Limit: count}, nil)
		return page, total, err
	}
	s, err := from.parseFilter(filter)
	if err != nil {
		return nil, 0, err
	}
	query := s.query
	for query.Limit = scanBatch; ; {
		batch, err := c.scan(from, query, s)
		if err != nil {
			return nil, 0, err
		}
		for _, d := range batch {
			if !s.matches(d) {
				continue
			}
			if total++; total > skip && len(page) < count {
				page = append(page, d)
			}
		}
		if len(batch) < scanBatch {
			return page, total, nil
		}
		query.After = store.ID(textOf(batch[scanBatch-1], "id"))
	}
}

// scan fetches one batch. Filters that no index serves take turns, so that together they use one core.
func (c *call) scan(from shelf, query directory.Query, s *selection) ([]document, error) {
	if query.Key == "" {
		select {
		case c.scanning <- struct{}{}:
			defer func() { <-c.scanning }()
		case <-c.ctx().Done():
			return nil, c.ctx().Err()
		}
	}
	return from.fetch(query, s)
}

// one answers with the resource that has an ID.
func (c *call) one(from shelf, id store.ID, status int) (int, any, error) {
	found, err := from.fetch(directory.Query{Key: directory.ByID, Value: string(id), Limit: 1}, nil)
	if err != nil {
		return 0, nil, err
	}
	if len(found) == 0 {
		return 0, nil, fault.Missing(strings.ToLower(from.name))
	}
	if status == http.StatusCreated {
		c.w.Header().Set("Location", c.url(from.endpoint()+"/"+string(id)))
	}
	shown, err := from.show(found, c.shape())
	if err != nil {
		return 0, nil, err
	}
	return status, shown[0], nil
}

// savedStatus is that of a POST or a PUT that has worked.
func (c *call) savedStatus() int {
	if c.id() == "" {
		return http.StatusCreated
	}
	return http.StatusOK
}

// describe gives a document the attributes that every resource has.
func (c *call) describe(d document, t *resourceType, id store.ID, created, modified store.Instant) document {
	d["id"] = string(id)
	d["meta"] = document{
		"resourceType": t.name, "location": c.url(t.endpoint() + "/" + string(id)),
		"created": created.Time().Format(time.RFC3339Nano), "lastModified": modified.Time().Format(time.RFC3339Nano),
	}
	return d
}
