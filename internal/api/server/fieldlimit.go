package server

import (
	"cmp"
	"context"
	"reflect"
	"slices"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/handler"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/kith-server/kith/internal/api/ratelimit"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/passes"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
)

// A fieldLimit wraps one run of a root field, and counts it against the caller, which is
// a user's ID, that of a service account's root, or else a network address.
type fieldLimit func(ctx context.Context, caller string, args map[string]any, resolve graphql.Resolver) (any, error)

// fieldLimits are counted each time a field runs, so aliases and transports change nothing.
type fieldLimits map[string]fieldLimit

func (s *Server) limitOperations(api *handler.Server) {
	if !s.config.limited() {
		return
	}
	invitations := s.invitations
	notices := onlyIf(notifying, perListed(invitations, func(result reflect.Value) int { return int(result.FieldByName("Added").Int()) }))
	listedInvitees := onlyIf(notDryRun, perListed(invitations, func(result reflect.Value) int { return result.FieldByName("Results").Len() }))
	wrongCodes := s.limiter("wrong link codes", 30, 10*time.Minute)
	issued := s.limiter("passes", 20_000, time.Hour)
	askingOutside := perCall(s.limiter("calls to Stripe, a chain or Guild.xyz", 120, 10*time.Minute))
	links := linkLimit{s.limiter("links asked for", 100, time.Hour), s.limiter("links to that address", 5, 15*time.Minute)}
	api.Use(fieldLimits{
		"inviteToCommunity": perSuccess(invitations, func(args map[string]any) int {
			input, _ := args["input"].(membership.InviteInput)
			return min(len(input.Invitees), membership.MaxInvitees) // A longer list is refused anyway.
		}),
		"inviteFromList":          listedInvitees,
		"resendInvitation":        perSuccess(invitations, one),
		"addEmailsToList":         notices,
		"uploadEmailList":         notices,
		"assignMemberToCommunity": onlyIf(notActingAdmin, perSuccess(invitations, one)),
		"syncMembers":             onlyIf(syncsAsOthersDo, perListed(invitations, func(result reflect.Value) int { return int(result.FieldByName("Invited").Int()) })),
		"createApplication":       perSuccess(s.limiter("applications", 30, time.Hour), one),
		"inviteLink":              perWrongCode(wrongCodes),
		"redeemInviteLink":        perWrongCode(wrongCodes),
		"verifyDomain":            perCall(s.limiter("domain proofs", 30, 10*time.Minute)),
		"saveSsoDraft":            perCall(s.limiter("changes to connections", 60, 10*time.Minute)),
		"requestSignInLink":       links.onRequest,
		"updateUser":              links.onNewAddress,

		"issuePass":   perSuccess(issued, one),
		"issuePasses": perSuccess(issued, func(args map[string]any) int { return min(reflect.ValueOf(args["inputs"]).Len(), passes.MaxAtOnce) }),

		"createPassType": askingOutside, "connectStripe": askingOutside, "stripePrices": askingOutside,
		"startCheckout": askingOutside, "openPaymentPortal": askingOutside, "checkPayments": askingOutside,
		"linkWallet": askingOutside, "checkWallets": askingOutside,
	})
}

func (fieldLimits) ExtensionName() string                   { return "RateLimits" }
func (fieldLimits) Validate(graphql.ExecutableSchema) error { return nil }

// MutateOperationContext counts an operation on a socket as a request. It puts
// the field limits only on operations that have such a field, so others pay nothing.
func (f fieldLimits) MutateOperationContext(ctx context.Context, operation *graphql.OperationContext) *gqlerror.Error {
	v, counted := ctx.Value(visitKey{}).(*visit)
	if !counted {
		return nil
	}
	who := payerOf(engine.From(ctx).Caller())
	if v.socket {
		if err := v.limits.take(who, v.address, false); err != nil {
			return gqlerror.Wrap(err)
		}
	}
	// The installation's back end speaks for everyone, and is trusted to limit them.
	if who.service != nil && engine.From(ctx).Caller().Operates() || !f.anyLimited(operation.Operation.SelectionSet) {
		return nil
	}
	caller, inner := cmp.Or(string(who.userID), v.address), operation.ResolverMiddleware
	if who.service != nil && who.service.ServiceRootID != "" { // Or an Owner could have the allowance of each account that they make.
		caller = string(who.service.ServiceRootID)
	}
	operation.ResolverMiddleware = func(ctx context.Context, next graphql.Resolver) (any, error) {
		field := graphql.GetFieldContext(ctx)
		limit := f[field.Field.Name]
		if limit == nil || field.Object != "Query" && field.Object != "Mutation" {
			return inner(ctx, next)
		}
		return limit(ctx, caller, field.Args, func(ctx context.Context) (any, error) { return inner(ctx, next) })
	}
	return nil
}

// anyLimited reports whether one of an operation's root fields has a limit.
func (f fieldLimits) anyLimited(selections ast.SelectionSet) bool {
	return slices.ContainsFunc(selections, func(selection ast.Selection) bool {
		switch s := selection.(type) {
		case *ast.Field:
			return f[s.Name] != nil
		case *ast.InlineFragment:
			return f.anyLimited(s.SelectionSet)
		case *ast.FragmentSpread:
			return f.anyLimited(s.Definition.SelectionSet)
		}
		return false
	})
}

// charge takes an estimate before the field runs, so that calls made at once
// cannot all pass, and settles the true cost afterwards.
func charge(l *ratelimit.Limiter, estimate func(args map[string]any) int, cost func(estimate int, result any, err error) int) fieldLimit {
	return func(ctx context.Context, caller string, args map[string]any, resolve graphql.Resolver) (any, error) {
		n := estimate(args)
		if err := l.Take(caller, n); err != nil {
			return nil, err
		}
		result, err := resolve(ctx)
		l.Adjust(caller, cost(n, result, err)-n)
		return result, err
	}
}

func one(map[string]any) int { return 1 }

func perCall(l *ratelimit.Limiter) fieldLimit {
	return charge(l, one, func(int, any, error) int { return 1 })
}

func perSuccess(l *ratelimit.Limiter, estimate func(map[string]any) int) fieldLimit {
	return charge(l, estimate, func(n int, _ any, err error) int {
		if err != nil {
			return 0
		}
		return n
	})
}

// perListed is for a list whose length is known only once it has been read. It
// counts as the longest until then, so that of lists sent at once only the last
// can leave a debt.
func perListed(l *ratelimit.Limiter, count func(result reflect.Value) int) fieldLimit {
	return func(ctx context.Context, caller string, _ map[string]any, resolve graphql.Resolver) (any, error) {
		if err := l.Borrow(caller, 1, membership.MaxInvitees-1); err != nil {
			return nil, err
		}
		result, err := resolve(ctx)
		cost := 0
		if err == nil {
			cost = count(reflect.Indirect(reflect.ValueOf(result)))
		}
		l.Adjust(caller, cost-membership.MaxInvitees)
		return result, err
	}
}

func onlyIf(applies func(context.Context, map[string]any) bool, limit fieldLimit) fieldLimit {
	return func(ctx context.Context, caller string, args map[string]any, resolve graphql.Resolver) (any, error) {
		if !applies(ctx, args) {
			return resolve(ctx)
		}
		return limit(ctx, caller, args, resolve)
	}
}

func notifying(ctx context.Context, args map[string]any) bool {
	notify, _ := args["notify"].(*bool)
	return notify != nil && *notify && notDryRun(ctx, args)
}

func notDryRun(_ context.Context, args map[string]any) bool {
	dryRun, _ := args["dryRun"].(*bool)
	return dryRun == nil || !*dryRun
}

// notActingAdmin exempts a platform admin, who may be enrolling a whole directory.
func notActingAdmin(ctx context.Context, _ map[string]any) bool {
	return !engine.From(ctx).Caller().Admin
}

func syncsAsOthersDo(ctx context.Context, args map[string]any) bool {
	return notActingAdmin(ctx, args) && !reflect.ValueOf(args["input"]).FieldByName("DryRun").Bool()
}

func perWrongCode(l *ratelimit.Limiter) fieldLimit {
	return charge(l, one, func(_ int, result any, err error) int {
		if fault.Is(err, fault.LinkUnusable) || err == nil && (result == nil || reflect.ValueOf(result).IsZero()) {
			return 1
		}
		return 0
	})
}

// A linkLimit counts mailed links by who asks and by whose mailbox they fill.
// Neither count knows whether the address has an account.
type linkLimit struct{ byCaller, byAddress *ratelimit.Limiter }

func (l linkLimit) onRequest(ctx context.Context, caller string, args map[string]any, resolve graphql.Resolver) (any, error) {
	email, _ := args["email"].(string)
	return l.count(ctx, caller, email, resolve)
}

func (l linkLimit) onNewAddress(ctx context.Context, caller string, args map[string]any, resolve graphql.Resolver) (any, error) {
	input, _ := args["input"].(identity.UpdateInput)
	v := engine.From(ctx)
	if input.Email == nil || v.Caller().Admin {
		return resolve(ctx)
	}
	// A form that sends the address again with every change causes no mail.
	if user, _ := v.Facts.User(v.Caller().UserID); user != nil && user.AddressText == *input.Email {
		return resolve(ctx)
	}
	return l.count(ctx, caller, *input.Email, resolve)
}

func (l linkLimit) count(ctx context.Context, caller, email string, resolve graphql.Resolver) (any, error) {
	key, err := address.Normalize(email)
	if err != nil {
		return resolve(ctx) // The resolver refuses a bad address, and sends nothing.
	}
	return perSuccess(l.byCaller, one)(ctx, caller, nil, func(ctx context.Context) (any, error) {
		return perSuccess(l.byAddress, one)(ctx, key, nil, resolve)
	})
}
