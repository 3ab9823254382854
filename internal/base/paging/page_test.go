package paging_test

import (
	"slices"
	"testing"

	"github.com/kith-server/kith/internal/base/paging"
)

func TestAPageWhoseItemsAreGoneStillLeadsToTheNext(t *testing.T) {
	all, itself := []string{"a", "b", "c"}, func(s string) string { return s }
	first, err := paging.Slice(all, paging.Args{First: new(2)}, itself)
	if err != nil {
		t.Fatal(err)
	}
	next, err := paging.Slice(all, paging.Args{After: paging.Replace(first, nil, itself).PageInfo().EndCursor}, itself)
	if err != nil || !slices.Equal(next.Nodes, []string{"c"}) {
		t.Errorf("got %v, %v", next, err)
	}
}
