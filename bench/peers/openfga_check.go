package peers

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strings"

	"github.com/kith-server/kith/bench/load"
	"github.com/kith-server/kith/bench/workload"
)

var openFGAHeader = http.Header{"Content-Type": {"application/json"}}

func openFGARequest(path string, body []byte) load.Request {
	return load.Request{Path: path, Header: openFGAHeader, Body: body}
}

func (o *OpenFGA) batchCheck(q workload.Question) load.Request {
	user, community := userObject(q.User), communityObject(q.Community)
	checks := make([]string, len(permissions))
	for i, p := range permissions {
		checks[i] = fmt.Sprintf(`{"correlation_id":%q,"tuple_key":{"user":"user:%s","relation":%q,"object":"community:%s"}}`,
			p, user.id, p, community.id)
	}
	// Naming the model saves a query for the latest one.
	body := fmt.Appendf(nil, `{"authorization_model_id":%q,"checks":[%s]}`, o.model, strings.Join(checks, ","))
	return openFGARequest("/stores/"+o.store+"/batch-check", body)
}

func parseOpenFGA(body []byte) (workload.Answer, error) {
	var response struct {
		Result map[string]struct{ Allowed *bool }
	}
	if err := json.Unmarshal(body, &response); err != nil {
		return workload.Answer{}, err
	}
	allowed := map[string]bool{}
	for permission, result := range response.Result {
		if result.Allowed == nil {
			return workload.Answer{}, fmt.Errorf("the check of %s failed: %s", permission, body)
		}
		allowed[permission] = *result.Allowed
	}
	return answerOf(allowed)
}
