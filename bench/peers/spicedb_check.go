package peers

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strings"

	"github.com/kith-server/kith/bench/load"
	"github.com/kith-server/kith/bench/workload"
)

func checkBulk(header http.Header, consistency string) func(workload.Question) load.Request {
	return func(q workload.Question) load.Request {
		user, community := userObject(q.User), communityObject(q.Community)
		items := make([]string, len(permissions))
		for i, p := range permissions {
			items[i] = fmt.Sprintf(`{"resource":{"objectType":"community","objectId":%q},"permission":%q,`+
				`"subject":{"object":{"objectType":"user","objectId":%q}}}`, community.id, p, user.id)
		}
		body := fmt.Appendf(nil, `{"consistency":{%q:true},"items":[%s]}`, consistency, strings.Join(items, ","))
		return load.Request{Path: "/v1/permissions/checkbulk", Header: header, Body: body}
	}
}

func parseSpiceDB(body []byte) (workload.Answer, error) {
	var response struct {
		Pairs []struct {
			Request struct{ Permission string }
			Item    struct{ Permissionship string }
		}
	}
	if err := json.Unmarshal(body, &response); err != nil {
		return workload.Answer{}, err
	}
	allowed := map[string]bool{}
	for _, pair := range response.Pairs {
		switch permission := pair.Request.Permission; pair.Item.Permissionship {
		case "PERMISSIONSHIP_HAS_PERMISSION":
			allowed[permission] = true
		case "PERMISSIONSHIP_NO_PERMISSION":
			allowed[permission] = false
		default:
			return workload.Answer{}, fmt.Errorf("the check of %s failed: %s", permission, body)
		}
	}
	return answerOf(allowed)
}
