package graph

import (
	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/internal/app"
)

// queries has every field of Query.
type queries struct {
	accessQueries
	admissionQueries
	botQueries
	communityQueries
	connectionQueries
	endingQueries
	groupQueries
	hubQueries
	linkQueries
	nodeQueries
	organizationQueries
	passQueries
	paymentQueries
	requestQueries
	resourceQueries
	serviceQueries
	signInQueries
	userQueries
	walletQueries
	webhookQueries
}

// mutations has every field of Mutation.
type mutations struct {
	admissionMutations
	applicationMutations
	banMutations
	botMutations
	communityMutations
	connectionMutations
	directoryMutations
	feedMutations
	groupMutations
	hubMutations
	invitationMutations
	linkMutations
	membershipMutations
	organizationMutations
	passMutations
	paymentMutations
	policyMutations
	postMutations
	requestMutations
	resourceMutations
	roleMutations
	rulesMutations
	serviceMutations
	signInMutations
	syncMutations
	userMutations
	walletMutations
	webhookMutations
}

// root hands gqlgen the resolver of each of the schema's types.
type root struct {
	queries       queries
	mutations     mutations
	subscriptions subscriptionResolver

	accessTypes
	admissionTypes
	applicationTypes
	banTypes
	botTypes
	communityTypes
	connectionTypes
	directoryTypes
	eventTypes
	feedTypes
	groupTypes
	hubTypes
	invitationTypes
	linkTypes
	membershipTypes
	organizationTypes
	passTypes
	paymentTypes
	policyTypes
	postTypes
	resourceTypes
	roleTypes
	rulesTypes
	serviceTypes
	signInTypes
	userTypes
	walletTypes
	webhookTypes
}

func (r *root) Query() generated.QueryResolver               { return &r.queries }
func (r *root) Mutation() generated.MutationResolver         { return &r.mutations }
func (r *root) Subscription() generated.SubscriptionResolver { return r.subscriptions }

// newRoot gives every part the app. Its literals name no fields, so that the
// compiler notices a part that is left out.
func newRoot(a *app.App) *root {
	r := resolver{a}
	return &root{
		queries{
			accessQueries(r),
			admissionQueries(r),
			botQueries(r),
			communityQueries(r),
			connectionQueries(r),
			endingQueries(r),
			groupQueries(r),
			hubQueries(r),
			linkQueries(r),
			nodeQueries(r),
			organizationQueries(r),
			passQueries(r),
			paymentQueries(r),
			requestQueries(r),
			resourceQueries(r),
			serviceQueries(r),
			signInQueries(r),
			userQueries(r),
			walletQueries(r),
			webhookQueries(r),
		},
		mutations{
			admissionMutations(r),
			applicationMutations(r),
			banMutations(r),
			botMutations(r),
			communityMutations(r),
			connectionMutations(r),
			directoryMutations(r),
			feedMutations(r),
			groupMutations(r),
			hubMutations(r),
			invitationMutations(r),
			linkMutations(r),
			membershipMutations(r),
			organizationMutations(r),
			passMutations(r),
			paymentMutations(r),
			policyMutations(r),
			postMutations(r),
			requestMutations(r),
			resourceMutations(r),
			roleMutations(r),
			rulesMutations(r),
			serviceMutations(r),
			signInMutations(r),
			syncMutations(r),
			userMutations(r),
			walletMutations(r),
			webhookMutations(r),
		},
		subscriptionResolver(r),
		accessTypes(r),
		admissionTypes(r),
		applicationTypes(r),
		banTypes(r),
		botTypes(r),
		communityTypes(r),
		connectionTypes(r),
		directoryTypes(r),
		eventTypes(r),
		feedTypes(r),
		groupTypes(r),
		hubTypes(r),
		invitationTypes(r),
		linkTypes(r),
		membershipTypes(r),
		organizationTypes(r),
		passTypes(r),
		paymentTypes(r),
		policyTypes(r),
		postTypes(r),
		resourceTypes(r),
		roleTypes(r),
		rulesTypes(r),
		serviceTypes(r),
		signInTypes(r),
		userTypes(r),
		walletTypes(r),
		webhookTypes(r),
	}
}
