package graph

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"strings"

	"github.com/99designs/gqlgen/graphql"

	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
)

// narrowingArguments pick part of a list. Any other argument, such as the
// communityID of whoCan, makes it another list.
var narrowingArguments = map[string]bool{
	"first": true, "after": true, "search": true, "status": true, "kind": true, "filter": true, "unreadOnly": true, "environment": true,
}

// sameListAs maps a field to another that gives the same list, and so takes the same cursors.
var sameListAs = map[string]string{
	"Hub.challenges": "Community.children", "Challenge.opportunities": "Community.children", "Community.auditLogCSV": "Community.auditLog",
}

// bindCursors stands around a field. Where that takes a cursor, it marks the
// cursors that go out as those of this list, and takes the mark off one that comes
// back. A cursor with another list's mark is then malformed, and paging refuses it.
func bindCursors(ctx context.Context, field *graphql.FieldContext, resolve graphql.Resolver) (any, error) {
	after, takesCursor := field.Args["after"].(*string)
	if !takesCursor {
		return resolve(ctx)
	}
	mark, err := markOf(ctx, field)
	if err != nil {
		return nil, err
	}
	if after != nil {
		field.Args["after"] = new(mark.Strip(*after))
	}
	result, err := resolve(ctx)
	if page, ok := result.(interface{ Bind(paging.Mark) }); ok {
		page.Bind(mark)
	}
	return result, err
}

// markOf names a list by its field, its owner and its arguments, and not by the
// path or the alias through which a query reached it.
func markOf(ctx context.Context, field *graphql.FieldContext) (paging.Mark, error) {
	name := field.Object + "." + field.Field.Name
	owner, err := ownerOf(ctx, name, field)
	if err != nil {
		return "", err
	}
	arguments := maps.Clone(field.Args)
	maps.DeleteFunc(arguments, func(argument string, value any) bool {
		// Leaving out what is not given keeps cursors good when a field gains an argument.
		return narrowingArguments[argument] || value == nil || reflect.ValueOf(value).IsZero()
	})
	identity, err := json.Marshal([]any{cmp.Or(sameListAs[name], name), owner, arguments})
	return paging.NewMark(identity), err
}

// ownerOf says whose list a field gives: that of the object which has the field.
func ownerOf(ctx context.Context, name string, field *graphql.FieldContext) (string, error) {
	if field.Object == "Query" {
		user, _ := field.Args["user"].(*string)
		if strings.HasPrefix(name, "Query.my") || name == "Query.botEvents" || name == "Query.whereCan" && given(user) == "" {
			return string(engine.From(ctx).Caller().UserID), nil
		}
		return "", nil
	}
	// gqlgen holds an item of a list by a pointer to it.
	object := reflect.ValueOf(field.Parent.Result)
	for ; object.Kind() == reflect.Pointer || object.Kind() == reflect.Interface; object = object.Elem() {
		if owner, ok := object.Interface().(paging.Holder); ok {
			return owner.ListOwner(), nil
		}
	}
	if object.Kind() == reflect.Struct {
		if id := object.FieldByName("ID"); id.Kind() == reflect.String {
			return id.String(), nil
		}
	}
	return "", fmt.Errorf("%s belongs to a %T, which has no ID and is no paging.Holder", name, field.Parent.Result)
}
