// The least that each standard needs for chain.test.ts. Anyone may set any balance.
pragma solidity ^0.8.0;

contract Coin {
    uint8 public constant decimals = 18;
    mapping(address => uint256) public balanceOf;

    function mint(address to, uint256 amount) external { balanceOf[to] += amount; }

    function transfer(address to, uint256 amount) external returns (bool) {
        balanceOf[msg.sender] -= amount;
        balanceOf[to] += amount;
        return true;
    }
}

contract Collection {
    mapping(address => uint256) private held;

    function mint(address to) external { held[to]++; }

    function balanceOf(address owner) external view returns (uint256) {
        require(owner != address(0));
        return held[owner];
    }
}

contract Editions {
    mapping(address => mapping(uint256 => uint256)) public balanceOf;

    function mint(address to, uint256 id, uint256 amount) external { balanceOf[to][id] += amount; }
}

contract Badges {
    mapping(address => uint256[]) private events;

    function mint(address to, uint256[] calldata ids) external {
        for (uint256 i; i < ids.length; i++) events[to].push(ids[i]);
    }

    function balanceOf(address owner) external view returns (uint256) { return events[owner].length; }

    function tokenDetailsOfOwnerByIndex(address owner, uint256 index) external view returns (uint256, uint256) {
        return (1000 + index, events[owner][index]);
    }
}

// A contract wallet, which takes what its keeper has signed.
contract Vault {
    address private immutable keeper = msg.sender;

    function isValidSignature(bytes32 hash, bytes calldata signature) external view returns (bytes4) {
        address signer = ecrecover(hash, uint8(signature[64]), bytes32(signature[:32]), bytes32(signature[32:64]));
        return signer == keeper ? this.isValidSignature.selector : bytes4(0);
    }
}
